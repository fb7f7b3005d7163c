import type { Matcher, StandardSchema } from '@tenonjs/contracts';
import { isEmailAddress } from './rules/addresses.js';
import { isSchema } from './schema-step.js';
import type { JsonSchema } from './validator.js';
import { countOf, isRecord, isSame } from './values.js';
import { extentOf } from './rules/size.js';

type MatchedBy<M> = M extends Matcher<infer T> ? T : never;
type AllMatchedBy<List> = List extends readonly [infer First, ...infer Rest]
  ? MatchedBy<First> & AllMatchedBy<Rest>
  : unknown;

function matcher<T>(
  description: string,
  matches: (value: unknown) => boolean,
  jsonSchema?: JsonSchema,
): Matcher<T> {
  return { description, matches, jsonSchema };
}

function text(description: string, test: (value: string) => boolean, keywords?: JsonSchema): Matcher<string> {
  return matcher(description, (value) => typeof value === 'string' && test(value), {
    type: 'string',
    ...keywords,
  });
}

function number(
  description: string,
  test: (value: number) => boolean,
  keywords: JsonSchema,
): Matcher<number> {
  return matcher(description, (value) => Number.isFinite(value) && test(value as number), keywords);
}

function length(words: string, least: number, most: number): Matcher {
  const upper = most === Infinity ? {} : { maxLength: most, maxItems: most };
  const test = (value: unknown): boolean => {
    const size = typeof value === 'string' || Array.isArray(value) ? (extentOf(value) as number) : NaN;
    return size >= least && size <= most;
  };
  return matcher(`of length ${words}`, test, { minLength: least, minItems: least, ...upper });
}

const show = (value: unknown): string => (typeof value === 'bigint' ? `${value}` : JSON.stringify(value));

/** A function as a matcher, with words that complete "must be …". */
export function predicate<T = unknown>(
  test: ((value: unknown) => value is T) | ((value: unknown) => boolean),
  description: string,
): Matcher<T> {
  return matcher(description, test);
}

export const isString: Matcher<string> = text('text', () => true);
export const isBool: Matcher<boolean> = matcher('true or false', (value) => typeof value === 'boolean', {
  type: 'boolean',
});
export const isInt: Matcher<number> = matcher('a whole number', Number.isSafeInteger, { type: 'integer' });
export const isNum: Matcher<number> = matcher('a number', Number.isFinite, { type: 'number' });
export const isList: Matcher<unknown[]> = matcher('a list', Array.isArray, { type: 'array' });
export const isMap: Matcher<Record<string, unknown>> = matcher('an object', isRecord, { type: 'object' });
export const isNull: Matcher<null> = matcher('null', (value) => value === null, { type: 'null' });
export const isNotNull: Matcher = matcher('given', (value) => value != null);
export const isEmpty: Matcher = matcher('empty', (value) => value === '' || countOf(value) === 0);
export const isNotEmpty: Matcher = matcher('non-empty', (value) =>
  typeof value === 'string' ? value !== '' : !!countOf(value),
);
export const isEmail: Matcher<string> = text('an email address', isEmailAddress, { format: 'email' });
export const isAlphaNum: Matcher<string> = text('letters and digits', (value) => /^[A-Za-z\d]+$/.test(value));
export const isAlphaDash: Matcher<string> = text('letters, digits, dashes and underscores', (value) =>
  /^[\w-]+$/.test(value),
);
export const isPositive: Matcher<number> = greaterThan(0);
export const isNegative: Matcher<number> = lessThan(0);

export function greaterThan(bound: number): Matcher<number> {
  return number(`a number greater than ${bound}`, (value) => value > bound, { exclusiveMinimum: bound });
}

export function greaterThanOrEqualTo(bound: number): Matcher<number> {
  return number(`a number of at least ${bound}`, (value) => value >= bound, { minimum: bound });
}

export function lessThan(bound: number): Matcher<number> {
  return number(`a number less than ${bound}`, (value) => value < bound, { exclusiveMaximum: bound });
}

export function lessThanOrEqualTo(bound: number): Matcher<number> {
  return number(`a number of at most ${bound}`, (value) => value <= bound, { maximum: bound });
}

export function minLength(least: number): Matcher {
  return length(`${least} or more`, least, Infinity);
}

export function maxLength(most: number): Matcher {
  return length(`${most} or less`, 0, most);
}

export function hasLength(exact: number): Matcher {
  return length(`${exact}`, exact, exact);
}

export function startsWith(prefix: string): Matcher<string> {
  return text(`text that starts with ${show(prefix)}`, (value) => value.startsWith(prefix));
}

export function endsWith(suffix: string): Matcher<string> {
  return text(`text that ends with ${show(suffix)}`, (value) => value.endsWith(suffix));
}

export function matchesPattern(pattern: RegExp): Matcher<string> {
  // Unlike `test`, `search` keeps no state in a global pattern.
  return text(`text that matches ${String(pattern)}`, (value) => value.search(pattern) !== -1);
}

export function equals<const T>(expected: T): Matcher<T> {
  return matcher(`equal to ${show(expected)}`, (value) => isSame(expected, value));
}

export function isIn<const T>(choices: readonly T[]): Matcher<T> {
  return matcher(
    `one of ${choices.map(show).join(', ')}`,
    (value) => choices.some((choice) => isSame(choice, value)),
    { enum: choices },
  );
}

/** A part of a string, or an item of a list. */
export function contains(part: unknown): Matcher {
  return matcher(`something that contains ${show(part)}`, (value) =>
    typeof value === 'string'
      ? typeof part === 'string' && value.includes(part)
      : Array.isArray(value) && value.some((item) => isSame(part, item)),
  );
}

export function allOf<const List extends readonly Matcher[]>(...list: List): Matcher<AllMatchedBy<List>> {
  return matcher(
    list.map((one) => one.description).join(' and '),
    (value) => list.every((one) => one.matches(value)),
    {
      allOf: list.map((one) => one.jsonSchema ?? {}),
    },
  );
}

export function anyOf<const List extends readonly Matcher[]>(
  ...list: List
): Matcher<MatchedBy<List[number]>> {
  return matcher(
    list.map((one) => one.description).join(' or '),
    (value) => list.some((one) => one.matches(value)),
    {
      anyOf: list.map((one) => one.jsonSchema ?? {}),
    },
  );
}

export function isNot(other: Matcher): Matcher {
  return matcher(`anything but ${other.description}`, (value) => !other.matches(value));
}

export function anyElement(item: Matcher): Matcher<unknown[]> {
  return matcher(
    `a list with an item that is ${item.description}`,
    (value) => Array.isArray(value) && value.some((one) => item.matches(one)),
    { type: 'array' },
  );
}

/** Given a validator, and used as a field's rule, it also converts and filters each item. */
export function everyElement<V extends Matcher & StandardSchema>(
  item: V,
): Matcher<unknown[]> & { readonly '~element': V };
export function everyElement<T>(item: Matcher<T>): Matcher<T[]>;
export function everyElement(item: Matcher): Matcher {
  const list = matcher(
    `a list in which each item is ${item.description}`,
    (value) => Array.isArray(value) && Array.from(value).every((one) => item.matches(one)),
    {
      type: 'array',
      items: item.jsonSchema ?? {},
    },
  );
  return isSchema(item) ? Object.assign(list, { '~element': item }) : list;
}
