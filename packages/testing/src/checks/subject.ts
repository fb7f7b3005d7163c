import { types } from 'node:util';
import type { Matcher } from '@tenonjs/contracts';
import { isClass } from '@tenonjs/contracts/support';
import { misuse, show, TestFailure } from '../failure.js';
import { Comparison, stepTo } from './comparison.js';
import {
  hasText,
  isEqual,
  isInstance,
  isIterable,
  isMatcher,
  isPlainObject,
  isThenable,
  itemsOf,
} from './kinds.js';

/** Checks a value in the place where it stands: `(it) => it.isA(Number).isGreaterThan(3)`. */
export type Condition<T = unknown> = (subject: Subject<T>) => unknown;

/** What `deepEquals` takes. Naming the shapes gives the conditions inside it their parameter's type. */
export type Expected =
  | Condition
  | readonly Expected[]
  | { readonly [key: string]: Expected }
  | {}
  | null
  | undefined;

type Type<T = unknown> = abstract new (...args: never[]) => T;
type Instance<C> = C extends StringConstructor
  ? string
  : C extends NumberConstructor
    ? number
    : C extends BooleanConstructor
      ? boolean
      : C extends Type<infer T>
        ? T
        : never;
type Comparable = number | bigint | string | Date;

/** Shared by a subject and those that come from it. */
interface Trail {
  checks: number;
}

/** A value under test. Each check throws a `TestFailure` or returns a subject, so they can be chained. */
export class Subject<T> {
  readonly #label: string;
  readonly #trail: Trail;

  constructor(
    readonly value: T,
    label: string,
    trail: Trail = { checks: 0 },
  ) {
    this.#label = label;
    this.#trail = trail;
  }

  /** Goes on with a property, which must be there, or with what `extract` gives. */
  has<K extends keyof T>(key: K): Subject<T[K]>;
  has<R>(extract: (value: T) => R, name: string): Subject<R>;
  has(part: PropertyKey | ((value: T) => unknown), name = 'part'): Subject<unknown> {
    if (typeof part !== 'function') {
      this.#expect(this.value != null && part in Object(this.value), () => `have the property ${show(part)}`);
      return this.#next(this.value[part as keyof T], stepTo(part));
    }
    try {
      return this.#next(part(this.value), `.${name}`);
    } catch (cause) {
      throw new TestFailure(`${this.#label}.${name} could not be read: ${String(cause)}`, { cause });
    }
  }

  /** Applies conditions and stays with this value, so that several parts of it can be checked. */
  which(...conditions: Condition<T>[]): this {
    for (const condition of conditions) apply(condition, this.value, this.#label);
    return this.#expect(true, () => '');
  }

  not(condition: Condition<T> | Matcher): this {
    if (!isMatcher(condition) && (typeof condition !== 'function' || isClass(condition))) {
      const hint = 'Give a matcher, or a condition such as (it) => it.equals(3).';
      throw misuse('E_CHECK_INVALID', `not() cannot take ${show(condition)}.`, hint);
    }
    const what = isMatcher(condition) ? `be ${condition.description}` : `meet ${String(condition)}`;
    return this.#expect(!isLike(this.value, condition), () => `not ${what}`);
  }

  isA<C extends Type>(type: C): Subject<Instance<C>> {
    this.#expect(isInstance(this.value, type), () => `be an instance of ${type.name}`);
    return this as Subject<unknown> as Subject<Instance<C>>;
  }

  /** Takes a matcher, such as those of validation, or a pattern for text. */
  matches<M>(matcher: Matcher<M>): Subject<T & M>;
  matches(pattern: RegExp): this;
  matches(wanted: Matcher | RegExp): unknown {
    if (isMatcher(wanted)) return this.#expect(wanted.matches(this.value), () => `be ${wanted.description}`);
    if (!types.isRegExp(wanted)) {
      throw misuse(
        'E_CHECK_INVALID',
        `matches() cannot take ${show(wanted)}.`,
        'Give a matcher or a RegExp.',
      );
    }
    return this.#text((text) => hasText(text, wanted), `match ${show(wanted)}`);
  }

  equals(expected: T): this {
    const isTwin = (): boolean => show(expected) === show(this.value);
    return this.#expect(
      isEqual(this.value, expected),
      () => `be ${isTwin() ? 'that very instance (deepEquals compares contents)' : show(expected)}`,
    );
  }

  deepEquals(expected: Expected): this {
    this.#trail.checks++;
    const difference = differenceOf(this.value, expected, { label: this.#label });
    if (difference !== undefined) throw new TestFailure(difference);
    return this;
  }

  isTrue(): this {
    return this.equals(true as T);
  }

  isFalse(): this {
    return this.equals(false as T);
  }

  isNull(): this {
    return this.equals(null as T);
  }

  isUndefined(): this {
    return this.equals(undefined as T);
  }

  /** Neither null nor undefined. */
  isNotNull(): Subject<NonNullable<T>> {
    this.#expect(this.value != null, () => 'have a value');
    return this as Subject<unknown> as Subject<NonNullable<T>>;
  }

  isGreaterThan(limit: Comparable): this {
    return this.#order(limit, 'greater than', (value) => value > limit);
  }

  isGreaterOrEqual(limit: Comparable): this {
    return this.#order(limit, 'at least', (value) => value >= limit);
  }

  isLessThan(limit: Comparable): this {
    return this.#order(limit, 'less than', (value) => value < limit);
  }

  isLessOrEqual(limit: Comparable): this {
    return this.#order(limit, 'at most', (value) => value <= limit);
  }

  isCloseTo(number: number, delta: number): this {
    return this.#order(number, `within ${delta} of`, (value) => Math.abs(Number(value) - number) <= delta);
  }

  startsWith(start: string): this {
    return this.#text((text) => text.startsWith(start), `start with ${show(start)}`);
  }

  endsWith(end: string): this {
    return this.#text((text) => text.endsWith(end), `end with ${show(end)}`);
  }

  /** A piece of a text, or an element of an iterable, compared as `deepEquals` does. */
  contains(part: Expected): this {
    const { value } = this;
    const isInText = typeof value === 'string' && typeof part === 'string' && value.includes(part);
    const isHeld = isInText || (isIterable(value) && [...itemsOf(value)].some((item) => isLike(item, part)));
    return this.#expect(isHeld, () => `contain ${show(part)}`);
  }

  /** Of text, an iterable, or the keys of a plain object. */
  hasLength(length: number): this {
    const found = sizeOf(this.value);
    return this.#expect(found === length, () => `have the length ${length}, not ${found ?? 'none'}`);
  }

  isEmpty(): this {
    return this.#expect(sizeOf(this.value) === 0, () => 'be empty');
  }

  isNotEmpty(): this {
    return this.#expect((sizeOf(this.value) ?? 0) > 0, () => 'hold something');
  }

  /** Calls the function, and goes on with what it threw. */
  throws<E = Error>(this: Subject<() => unknown>, ...type: [type?: Type<E>]): Subject<E> {
    this.#expect(typeof this.value === 'function', () => 'be a function');
    let result: unknown;
    try {
      result = this.value.call(undefined);
    } catch (error) {
      return this.#thrown(error, type);
    }
    if (!isThenable(result))
      throw new TestFailure(`${this.#label} returned ${show(result)}, but should throw.`);
    result.then(undefined, () => {});
    throw misuse('E_CHECK_INVALID', 'The function given to throws() is async.', 'Await rejects() instead.');
  }

  /** Awaits the promise, or what the function returns, and goes on with the reason that it rejected. */
  async rejects<E = Error>(
    this: Subject<PromiseLike<unknown> | (() => PromiseLike<unknown>)>,
    ...type: [type?: Type<E>]
  ): Promise<Subject<E>> {
    const { value } = this;
    this.#expect(typeof value === 'function' || isThenable(value), () => 'be a promise or a function');
    let result: unknown;
    try {
      result = await (isThenable(value) ? value : value());
    } catch (error) {
      return this.#thrown(error, type);
    }
    throw new TestFailure(`${this.#label} resolved to ${show(result)}, but should reject.`);
  }

  #thrown<E>(error: unknown, given: [type?: Type<E>]): Subject<E> {
    const [type] = given;
    if (given.length > 0 && typeof type !== 'function') {
      throw misuse('E_CHECK_INVALID', `${show(type)} is not a class of error.`, 'Check its import.');
    }
    if (type && !isInstance(error, type)) {
      const message = `${this.#label} should throw ${type.name}, but threw ${show(error)}`;
      throw new TestFailure(message, { cause: error });
    }
    return this.#next(error as E, "'s error");
  }

  #next<R>(value: R, step: string): Subject<R> {
    return new Subject(value, this.#label + step, this.#trail);
  }

  #text(test: (text: string) => boolean, should: string): this {
    return this.#expect(typeof this.value === 'string' && test(this.value), () => should);
  }

  /** Only like is compared with like: to `>`, null is 0 and `'5'` is 5. */
  #order(limit: Comparable, relation: string, test: (value: Comparable) => boolean): this {
    const holds = scaleOf(this.value) === scaleOf(limit) && test(this.value as Comparable);
    return this.#expect(holds, () => `be ${relation} ${show(limit)}`);
  }

  #expect(holds: boolean, should: () => string): this {
    this.#trail.checks++;
    if (holds) return this;
    throw new TestFailure(`${this.#label} is ${show(this.value)}, but should ${should()}.`);
  }
}

/** `name` is what failures call the value. */
export function check<T>(value: T, name = 'value'): Subject<T> {
  return new Subject(value, name);
}

/** A sentence that names the path to the first difference, or undefined if there is none. */
export function differenceOf(
  actual: unknown,
  expected: unknown,
  { label, isSubset = false }: { label: string; isSubset?: boolean },
): string | undefined {
  const difference = new Comparison({ tryCondition, isSubset }).compare(actual, expected);
  if (!difference) return undefined;
  const path = difference.path.reduceRight((text, step) => text + step(), label);
  return `${path} ${difference.reason()}.`;
}

export function isLike(actual: unknown, expected: unknown, isSubset = false): boolean {
  return !new Comparison({ tryCondition, isSubset }).compare(actual, expected);
}

function tryCondition(condition: Function, actual: unknown): string | undefined {
  try {
    apply(condition as Condition, actual, 'it');
    return undefined;
  } catch (error) {
    if (!(error instanceof TestFailure)) throw error;
    return `fails its condition: ${error.message.replace(/\.$/, '')}`;
  }
}

function apply<T>(condition: Condition<T>, value: T, label: string): void {
  const trail = { checks: 0 };
  const result = condition(new Subject(value, label, trail));
  if (isThenable(result)) result.then(undefined, () => {});
  else if (trail.checks > 0 && typeof result !== 'boolean') return;
  throw misuse(
    'E_CHECK_INVALID',
    `The condition ${String(condition)} is async, returns a boolean or checks nothing.`,
    'A condition is given a subject, as in (it) => it.isGreaterThan(3).',
  );
}

function sizeOf(value: unknown): number | undefined {
  if (typeof value === 'string') return value.length;
  if (isIterable(value)) return [...itemsOf(value)].length;
  return isPlainObject(value) ? Object.keys(value).length : undefined;
}

function scaleOf(value: unknown): string {
  return types.isDate(value) ? 'date' : typeof value === 'bigint' ? 'number' : typeof value;
}
