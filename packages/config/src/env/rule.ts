import { TenonError } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { toBoolean, toInteger, toList, toNumber, type Conversion } from '../conversions.js';

interface Presence<Value> {
  readonly optional?: boolean;
  readonly default?: Value;
}

/** Bounds a number, the length of a text, or the count of a list. */
interface Bounds {
  readonly min?: number;
  readonly max?: number;
}

/** A list of texts as the `type` admits only those. */
export type EnvRule =
  | ({ readonly type?: 'string'; readonly pattern?: RegExp } & Bounds & Presence<string>)
  | ({ readonly type: 'integer' | 'number' } & Bounds & Presence<number>)
  | ({ readonly type: 'list' } & Bounds & Presence<readonly string[]>)
  | ({ readonly type: 'boolean' } & Presence<boolean>)
  | ({ readonly type: 'url' | readonly string[] } & Presence<string>);

type TypeValue<Rule> = Rule extends { type: 'integer' | 'number' }
  ? number
  : Rule extends { type: 'boolean' }
    ? boolean
    : Rule extends { type: 'list' }
      ? string[]
      : Rule extends { type: readonly (infer Choice)[] }
        ? Choice
        : string;

type Absent<Rule> = Rule extends { default: {} }
  ? never
  : 'optional' extends keyof Rule
    ? Rule['optional'] extends false
      ? never
      : undefined
    : never;

export type RuleValue<Rule> = TypeValue<Rule> | Absent<Rule>;

/** A problem completes a sentence that starts with the variable's name. */
export type Outcome = { readonly value: unknown } | { readonly problem: string };

interface RuleType extends Conversion<string | number | boolean | string[]> {
  /** The settings that it takes besides `type`, `optional` and `default`. */
  readonly settings: readonly string[];
}

const BOUNDS = ['min', 'max'];

const TYPES = new Map<unknown, RuleType>([
  ['string', { expected: 'text', parse: (text) => text, settings: [...BOUNDS, 'pattern'] }],
  ['integer', { ...toInteger, settings: BOUNDS }],
  ['number', { ...toNumber, settings: BOUNDS }],
  ['list', { ...toList, settings: BOUNDS }],
  ['boolean', { ...toBoolean, settings: [] }],
  ['url', { expected: 'a URL such as https://example.com', parse: parseUrl, settings: [] }],
]);

/** `localhost:3000` parses as a URL whose scheme is `localhost`, so the slashes are required. */
function parseUrl(text: string): string | undefined {
  return /^[a-z][a-z\d+.-]*:\/\//i.test(text) && URL.canParse(text) ? text : undefined;
}

export function applyRule(name: string, rule: EnvRule, text: string | undefined): Outcome {
  const type = typeOf(name, rule);
  refuseUnknownOptions(`The rule for ${name}`, rule, ['type', 'optional', 'default', ...type.settings]);
  if (text === undefined) {
    if (rule.default === undefined && !rule.optional) return { problem: 'is not set' };
    return { value: checkedDefault(name, rule) };
  }
  const value = type.parse(text);
  if (value === undefined) return { problem: `must be ${type.expected}` };
  if ('pattern' in rule && rule.pattern && text.search(rule.pattern) === -1) {
    return { problem: `must match ${rule.pattern}` };
  }
  const problem = typeof value === 'boolean' ? undefined : checkBounds(value, rule as Bounds);
  return problem === undefined ? { value } : { problem };
}

function checkedDefault(name: string, rule: EnvRule): unknown {
  const value = Array.isArray(rule.default) ? [...rule.default] : rule.default;
  const outcome = String(value ?? '') === '' ? undefined : applyRule(name, rule, String(value));
  if (!outcome || 'value' in outcome) return value;
  throw new TenonError('E_ENV_SCHEMA_INVALID', `The default of ${name} ${outcome.problem}.`, {
    hint: 'Change the default or the rule.',
  });
}

function typeOf(name: string, rule: EnvRule): RuleType {
  const type: unknown = typeof rule === 'object' && rule !== null ? (rule.type ?? 'string') : undefined;
  if (Array.isArray(type)) {
    const parse = (text: string): string | undefined => (type.includes(text) ? text : undefined);
    return { expected: `one of: ${type.join(', ')}`, parse, settings: [] };
  }
  const known = TYPES.get(type);
  if (known) return known;
  throw new TenonError('E_ENV_SCHEMA_INVALID', `The rule for ${name} has no known type.`, {
    hint: `Give a Standard Schema, or { type } with a list of choices or one of: ${[...TYPES.keys()].join(', ')}.`,
  });
}

function checkBounds(value: string | number | string[], { min, max }: Bounds): string | undefined {
  const size = typeof value === 'number' ? value : value.length;
  let bound: string;
  if (min !== undefined && size < min) bound = `at least ${min}`;
  else if (max !== undefined && size > max) bound = `at most ${max}`;
  else return undefined;
  if (typeof value === 'number') return `must be ${bound}`;
  return `must have ${bound} ${typeof value === 'string' ? 'characters' : 'items'}`;
}
