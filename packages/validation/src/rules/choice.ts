import { itemsOf, looseKeyOf, numberOf, textOf } from '../values.js';
import { listParameters } from './parameters.js';
import { checkThat, type RuleDefinition } from './rule.js';

const MOST_CHOICES_SHOWN = 10;

/** As in Laravel, two spellings of one number are equal. The output is spelled as the rule spells it. */
export const oneOf: RuleDefinition = {
  output: 'text',
  build(use) {
    const choices = listParameters(use, 'in:draft,published');
    const byText = new Set(choices);
    const byNumber = new Map<number | undefined, string>();
    for (const choice of choices.toReversed()) {
      const number = numberOf(choice);
      // Longer numbers are rounded, so different ones would compare as equal.
      if (number !== undefined && Math.abs(number) <= Number.MAX_SAFE_INTEGER) byNumber.set(number, choice);
    }
    const find = (value: unknown): string | undefined => {
      const text = textOf(value);
      return text === undefined || byText.has(text) ? text : byNumber.get(numberOf(text));
    };
    const shown = choices.length > MOST_CHOICES_SHOWN ? ' the allowed values' : `: ${choices.join(', ')}`;
    if (use.field.isCollection) {
      const isChoice = (item: unknown): boolean => find(item) !== undefined;
      return checkThat(use, `may hold only${shown}`, (value) => itemsOf(value)?.every(isChoice) ?? false);
    }
    return {
      ...checkThat(use, `must be one of${shown}`, (value) => find(value) !== undefined),
      normalize: find,
    };
  },
};

export const noneOf: RuleDefinition = {
  build(use) {
    const refused = new Set(listParameters(use, 'not_in:admin,root').map(looseKeyOf));
    const isAllowed = (item: unknown): boolean => !refused.has(looseKeyOf(item));
    return checkThat(use, 'has a value that is not allowed', (value) =>
      (itemsOf(value) ?? [value]).every(isAllowed),
    );
  },
};
