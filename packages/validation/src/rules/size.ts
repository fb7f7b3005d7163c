import { countOf, isFile, numberOf, textOf } from '../values.js';
import { compareDecimals } from './decimal.js';
import { listParameters, numberParameters } from './parameters.js';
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

export const size: RuleDefinition = {
  build(use) {
    const [exact = 0] = numberParameters(use, 1, 'size:4');
    return sizeCheck(use, exact, exact, `exactly ${exact}`);
  },
};

/** Characters, items, or a file's kilobytes. */
export function extentOf(value: unknown): number | undefined {
  return lengthOf(textOf(value)) ?? countOf(value) ?? (isFile(value) ? value.size / 1024 : undefined);
}

/** A number's size is its value only on a field with a numeric rule. Elsewhere it is measured as text. */
function sizeCheck(use: RuleUse, least: number, most: number, range: string): Check {
  const { subject, isNumeric } = use.field;
  const bounds = listParameters(use, '');
  const plural = range.endsWith(' 1') ? '' : 's';
  const forNumbers = `${subject} must be ${range}.`;
  const forLists = `${subject} must have ${range} item${plural}.`;
  const forText = `${subject} must have ${range} character${plural}.`;
  return {
    test(value) {
      const number = isNumeric ? numberOf(value) : undefined;
      if (typeof value === 'string' && (number === least || number === most)) {
        // Digits that a number rounds away may still put the text on the wrong side.
        if (number === least && compareDecimals(value, bounds[0] as string) < 0) return false;
        if (number === most && compareDecimals(value, bounds.at(-1) as string) > 0) return false;
      }
      const measured = number ?? extentOf(value);
      return measured !== undefined && measured >= least && measured <= most;
    },
    message(value) {
      if (isNumeric) return forNumbers;
      if (isFile(value)) return `${subject} must be ${range} kilobyte${plural}.`;
      return countOf(value) === undefined ? forText : forLists;
    },
  };
}

/** In code points, as a database counts the characters of a column. */
function lengthOf(text: string | undefined): number | undefined {
  if (text === undefined || !SURROGATE.test(text)) return text?.length;
  let length = 0;
  for (let index = 0; index < text.length; length++) index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
  return length;
}
