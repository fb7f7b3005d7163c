import { numberOf, writtenOf } from '../values.js';
import { isMultiple } from './decimal.js';
import { listParameters, numberParameters } from './parameters.js';
import { checkThat, type RuleDefinition } from './rule.js';

function digits(
  count: number,
  range: (a: number, b: number) => [number, number, string],
): RuleDefinition & { output: 'text' } {
  return {
    output: 'text',
    build(use) {
      const [a = 0, b = 0] = numberParameters(use, count, count === 1 ? 'digits:4' : 'digits_between:4,6');
      const [least, most, words] = range(a, b);
      return checkThat(use, `must have ${words} digits`, (value) => {
        const text = writtenOf(value) ?? '';
        return /^\d+$/.test(text) && text.length >= least && text.length <= most;
      });
    },
  };
}

export const NUMBER_RULES = {
  digits: digits(1, (count) => [count, count, `${count}`]),
  digits_between: digits(2, (least, most) => [least, most, `from ${least} to ${most}`]),
  min_digits: digits(1, (least) => [least, Infinity, `at least ${least}`]),
  max_digits: digits(1, (most) => [0, most, `at most ${most}`]),
  decimal: {
    output: 'text',
    build(use) {
      const count = use.parameters?.includes(',') ? 2 : 1;
      const [least = 0, most = least] = numberParameters(use, count, 'decimal:2');
      return checkThat(
        use,
        `must have ${count === 1 ? least : `from ${least} to ${most}`} decimal places`,
        (value) => {
          const match = numberOf(value) === undefined ? null : /^[+-]?\d*(?:\.(\d*))?$/.exec(String(value));
          const places = match?.[1]?.length ?? 0;
          return match !== null && places >= least && places <= most;
        },
      );
    },
  },
  multiple_of: {
    build(use) {
      numberParameters(use, 1, 'multiple_of:5');
      const [step = ''] = listParameters(use, '');
      return checkThat(
        use,
        `must be a multiple of ${step}`,
        (value) => numberOf(value) !== undefined && isMultiple(String(value), step),
      );
    },
  },
} satisfies Record<string, RuleDefinition>;
