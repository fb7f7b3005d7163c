import type { FieldRules } from './compile-rules.js';
import type { Field } from './field-tree.js';
import { getOwn, setOwn } from './own-property.js';
import { isBlank } from './values.js';

export interface Failure {
  readonly field: Pick<Field, 'keys' | 'path'>;
  readonly rule: string;
  readonly message: string;
}

const NOT_AN_OBJECT: Failure = {
  field: { keys: Object.freeze([]), path: '' },
  rule: 'object',
  message: 'The input must be an object.',
};

/** Adds to `failures`, and gives the output, which means something only when there are none. */
export function walk(fields: readonly Field[], input: unknown, failures: Failure[]): object {
  if (typeof input === 'object' && input !== null) return outputOf(fields, input, failures) ?? {};
  failures.push(NOT_AN_OBJECT);
  return {};
}

/** Undefined when no field has a value. */
function outputOf(fields: readonly Field[], container: unknown, failures: Failure[]): object | undefined {
  let output: Record<string, unknown> | undefined;
  for (const field of fields) {
    const value = getOwn(container, field.key);
    let kept = field.rules && applyRules(field, field.rules, value, failures);
    if (field.children.length > 0) {
      // A parent is built anew from its children, so nothing in it reaches the output unchecked.
      const nested = outputOf(field.children, value, failures);
      kept = nested ?? (kept === undefined || (kept === null && field.rules?.isNullable) ? kept : {});
    }
    if (kept !== undefined) setOwn((output ??= {}), field.key, kept);
  }
  return output;
}

/** Undefined when the field is left out or has failed. */
function applyRules(field: Field, rules: FieldRules, value: unknown, failures: Failure[]): unknown {
  for (const check of rules.presenceChecks) {
    if (check.test(value)) continue;
    failures.push({ field, rule: check.rule, message: check.message(value) });
    return undefined;
  }
  if (value === undefined || isBlank(value)) return undefined;
  if (value === null && rules.isNullable) return null;
  const earlier = failures.length;
  for (const check of rules.valueChecks) {
    if (!check.test(value)) failures.push({ field, rule: check.rule, message: check.message(value) });
  }
  return failures.length === earlier ? rules.convert(value) : undefined;
}
