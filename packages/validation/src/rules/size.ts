import { countOf, numberOf, textOf } from '../values.js';
import { numberParameters } from './parameters.js';
import type { Check, RuleDefinition, RuleUse } from './rule.js';

const SURROGATE = /[\ud800-\udbff]/;

export const min: RuleDefinition = {
  build(use) {
    const [least = 0] = numberParameters(use, 1, 'min:3');
    return sizeCheck(use, least, Infinity, `at least ${least}`);
  },
};

export const max: RuleDefinition = {
  build(use) {
    const [most = 0] = numberParameters(use, 1, 'max:20');
    return sizeCheck(use, -Infinity, most, `at most ${most}`);
  },
};

export const between: RuleDefinition = {
  build(use) {
    const [least = 0, most = 0] = numberParameters(use, 2, 'between:3,20');
    if (least > most) use.refuse('has its larger bound first', `Write between:${most},${least}.`);
    return sizeCheck(use, least, most, `from ${least} to ${most}`);
  },
};

/** A number's size is its value only on a field with a numeric rule. Elsewhere it is measured as text. */
function sizeCheck({ field }: RuleUse, least: number, most: number, range: string): Check {
  const plural = range.endsWith(' 1') ? '' : 's';
  const forNumbers = `${field.subject} must be ${range}.`;
  const forLists = `${field.subject} must have ${range} item${plural}.`;
  const forText = `${field.subject} must have ${range} character${plural}.`;
  return {
    test(value) {
      const size =
        (field.isNumeric ? numberOf(value) : undefined) ?? lengthOf(textOf(value)) ?? countOf(value);
      return size !== undefined && size >= least && size <= most;
    },
    message: (value) => (field.isNumeric ? forNumbers : countOf(value) === undefined ? forText : forLists),
  };
}

/** In code points, as a database counts the characters of a column. */
function lengthOf(text: string | undefined): number | undefined {
  if (text === undefined || !SURROGATE.test(text)) return text?.length;
  let length = 0;
  for (let index = 0; index < text.length; length++) index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
  return length;
}
