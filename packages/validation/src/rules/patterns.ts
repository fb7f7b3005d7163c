import { hasFlag } from './parameters.js';
import { compilePhpPattern } from './php-pattern.js';
import { checkThat, type Check, type RuleDefinition } from './rule.js';

export const regex: RuleDefinition = {
  output: 'text',
  build: (use) => checkThat(use, 'is not in the expected format', matches(compilePhpPattern(use))),
};

export const alphaDash: RuleDefinition = {
  output: 'text',
  build(use) {
    const pattern = hasFlag(use, 'ascii') ? /^[\w-]+$/ : /^[\p{L}\p{M}\p{N}_-]+$/u;
    return checkThat(use, 'may hold only letters, digits, dashes and underscores', matches(pattern));
  },
};

function matches(pattern: RegExp): Check['test'] {
  return (value) => (typeof value === 'string' || Number.isFinite(value)) && pattern.test(String(value));
}
