import { countOf, isBlank } from '../values.js';
import { noParameters } from './parameters.js';
import { checkThat, type RuleDefinition } from './rule.js';

export const required: RuleDefinition = {
  checksPresence: true,
  build(use) {
    noParameters(use);
    return checkThat(use, 'is required', (value) => value != null && !isBlank(value) && countOf(value) !== 0);
  },
};

export const nullable: RuleDefinition = {
  build(use) {
    noParameters(use);
    return undefined;
  },
};
