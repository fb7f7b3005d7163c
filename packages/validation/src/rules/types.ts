import { numberOf } from '../values.js';
import { hasFlag, noParameters } from './parameters.js';
import { checkThat, type RuleDefinition } from './rule.js';

const INTEGER = /^[ \t\n\r\v]*[+-]?(?:0|[1-9]\d*)[ \t\n\r\v]*$/;
const BOOLEANS = new Set<unknown>([true, false, 1, 0, '1', '0']);

export const string: RuleDefinition = {
  output: 'string',
  build(use) {
    noParameters(use);
    return checkThat(use, 'must be text', (value) => typeof value === 'string');
  },
};

export const integer: RuleDefinition = {
  output: 'number',
  build: (use) =>
    checkThat(use, 'must be a whole number', hasFlag(use, 'strict') ? Number.isSafeInteger : spellsInteger),
};

export const numeric: RuleDefinition = {
  output: 'number',
  build: (use) => checkThat(use, 'must be a number', hasFlag(use, 'strict') ? Number.isFinite : spellsNumber),
};

export const boolean: RuleDefinition = {
  output: 'boolean',
  build: (use) =>
    hasFlag(use, 'strict')
      ? checkThat(use, 'must be true or false', (value) => typeof value === 'boolean')
      : checkThat(use, 'must be true or false, or 1 or 0', (value) => BOOLEANS.has(value)),
};

/** Past the safe range, the number that came out would not be the one that was sent. */
function spellsInteger(value: unknown): boolean {
  if (typeof value === 'string') return INTEGER.test(value) && Number.isSafeInteger(Number(value));
  return value === true || Number.isSafeInteger(value);
}

function spellsNumber(value: unknown): boolean {
  return numberOf(value) !== undefined;
}
