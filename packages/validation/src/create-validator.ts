import type { SchemaResult } from '@tenonjs/contracts';
import { buildFieldTree } from './field-tree.js';
import { setOwn } from './own-property.js';
import type { CheckRules, RuleOutput } from './rule-output.js';
import { ValidationError } from './validation-error.js';
import type { Rules, ValidationResult, Validator } from './validator.js';
import { walk, type Failure } from './walk.js';

const NO_ERRORS = Object.freeze({});
const NO_ISSUES = Object.freeze([]);

/** Parses the rules once, and throws for one that is unknown or has unusable parameters. */
export function createValidator<const R extends Rules>(
  rules: R & NoInfer<CheckRules<R>>,
): Validator<RuleOutput<R>> {
  type Output = RuleOutput<R>;
  const fields = buildFieldTree(rules);

  function check(input: unknown): ValidationResult<Output> {
    const failures: Failure[] = [];
    const data = walk(fields, input, failures) as Output;
    return failures.length === 0
      ? { ok: true, data, errors: NO_ERRORS, issues: NO_ISSUES }
      : failed(failures);
  }

  function enforce(input: unknown): Output {
    const result = check(input);
    if (!result.ok) throw new ValidationError(result);
    return result.data;
  }

  function validate(input: unknown): SchemaResult<Output> {
    const failures: Failure[] = [];
    const value = walk(fields, input, failures) as Output;
    if (failures.length === 0) return { value };
    return { issues: failures.map(({ field, message }) => ({ message, path: field.keys })) };
  }

  return {
    check,
    checkAsync: async (input) => check(input),
    enforce,
    enforceAsync: async (input) => enforce(input),
    '~standard': { version: 1, vendor: 'tenon', validate },
  };
}

function failed(failures: readonly Failure[]): ValidationResult<never> {
  const errors: Record<string, string[]> = {};
  const issues = failures.map(({ field: { path }, rule, message }) => {
    if (Object.hasOwn(errors, path)) errors[path]?.push(message);
    else setOwn(errors, path, [message]);
    return { path, rule, message };
  });
  return { ok: false, data: undefined, errors, issues };
}
