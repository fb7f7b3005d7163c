import { keysOf, remember, valueAt, type Position } from '../paths.js';
import { isFilled, looseKeyOf } from '../values.js';
import { listParameters, noParameters } from './parameters.js';
import type { RuleUse } from './rule.js';

/** When a rule applies, and the words that say so. */
export type Condition = (use: RuleUse) => { holds: (position: Position) => boolean; words: string };

export const ACCEPTED: ReadonlySet<unknown> = new Set(['yes', 'on', '1', 1, true, 'true']);
export const DECLINED: ReadonlySet<unknown> = new Set(['no', 'off', '0', 0, false, 'false']);

export const always: Condition = (use) => {
  noParameters(use);
  return { holds: () => true, words: '' };
};

/** Reads a field outside any wildcard once, since judging a large value for every row would be quadratic. */
export function judgeField<T>(name: string, judge: (value: unknown) => T): (position: Position) => T {
  const keys = keysOf(name);
  return (position) => {
    const value = valueAt(keys, position);
    const isLarge = typeof value === 'object' || (typeof value === 'string' && value.length > 64);
    if (!isLarge || position.wildcards.length === 0) return judge(value);
    const known = remember(position, keys, () => new Map<unknown, T>());
    if (!known.has(value)) known.set(value, judge(value));
    return known.get(value) as T;
  };
}

/** `field,a,b`. An absent field counts as null, unless the rule needs it to be present. */
export function otherIs(word: 'when' | 'unless', needsPresence = false): Condition {
  return (use) => {
    const [name = '', ...values] = listParameters(use, 'required_if:type,company');
    if (values.length === 0)
      use.refuse('needs a field and a value', 'For example: required_if:type,company.');
    const wanted = new Set(values.map(looseKeyOf));
    const wantsNull = values.some((value) => value.toLowerCase() === 'null');
    const isBoolean = use.ruleOf(name, 'boolean') !== undefined;
    const matches = judgeField(name, (other) => {
      if (other == null) return wantsNull && !(needsPresence && other === undefined);
      if (typeof other === 'boolean')
        return wanted.has(String(other)) || (isBoolean && wanted.has(other ? '1' : '0'));
      const key = looseKeyOf(other);
      if (isBoolean && (key === '1' || key === '0') && wanted.has(String(key === '1'))) return true;
      return wanted.has(key);
    });
    return {
      holds: word === 'when' ? matches : (position) => !matches(position),
      words: ` ${word} ${use.labelOf(name)} is ${values.join(' or ')}`,
    };
  };
}

function others(quantity: 'some' | 'every', state: string, judge: (value: unknown) => boolean): Condition {
  return (use) => {
    const names = listParameters(use, 'required_with:street,city');
    const judges = names.map((name) => judgeField(name, judge));
    const labels = names.map(use.labelOf).join(quantity === 'some' ? ' or ' : ' and ');
    return {
      holds: (position) => judges[quantity]((holds) => holds(position)),
      words: ` when ${labels} ${quantity === 'every' && names.length > 1 ? 'are' : 'is'} ${state}`,
    };
  };
}

export const anyFilled = others('some', 'given', isFilled);
export const allFilled = others('every', 'given', isFilled);
export const anyEmpty = others('some', 'not given', (value) => !isFilled(value));
export const allEmpty = others('every', 'not given', (value) => !isFilled(value));
export const anyPresent = others('some', 'present', (value) => value !== undefined);
export const allPresent = others('every', 'present', (value) => value !== undefined);
export const otherAccepted = others('some', 'accepted', (value) => ACCEPTED.has(value));
export const otherDeclined = others('some', 'declined', (value) => DECLINED.has(value));
