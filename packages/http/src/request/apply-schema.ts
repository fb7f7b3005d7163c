import {
  TenonError,
  type SchemaIssue,
  type SchemaOutput,
  type SchemaResult,
  type StandardSchema,
} from '@tenonjs/contracts';
import { HttpError } from '../http-error.js';
import { isThenable } from '../thenable.js';

/** A small body can break a rule in every item of a long list. The answer must stay small. */
const MOST_ISSUES = 100;

export function applySchema<Schema extends StandardSchema<unknown, unknown>>(
  schema: Schema,
  input: unknown,
  part: 'body' | 'query' | 'path',
): SchemaOutput<Schema> | Promise<SchemaOutput<Schema>> {
  const standard = (schema as Partial<Schema> | undefined)?.['~standard'];
  if (standard === undefined) {
    throw new TenonError('E_SCHEMA_INVALID', `The schema for the ${part} is not a Standard Schema.`, {
      hint: 'Pass createValidator(rules), or a schema from a library such as Valibot or Zod.',
    });
  }
  const result = standard.validate(input);
  return isThenable(result) ? result.then((settled) => outputOf(settled, part)) : outputOf(result, part);
}

function outputOf(result: SchemaResult<unknown>, part: string): unknown {
  if (!result.issues) return result.value;
  const errors = Object.create(null) as Record<string, string[]>;
  for (const issue of result.issues.slice(0, MOST_ISSUES))
    (errors[fieldOf(issue)] ??= []).push(issue.message);
  throw new HttpError(422, `The request's ${part} is not valid.`, { code: 'E_VALIDATION_FAILED', errors });
}

function fieldOf({ path = [] }: SchemaIssue): string {
  return Array.from(path, (step) => String(typeof step === 'object' ? step.key : step)).join('.');
}
