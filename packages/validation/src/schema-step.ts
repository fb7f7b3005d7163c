import { TenonError, type SchemaIssue, type SchemaResult, type StandardSchema } from '@tenonjs/contracts';
import { getOwn } from './own-property.js';
import { isPromise, type Outcome, type Refusal, type Step } from './step.js';
import { writtenOf } from './values.js';

/** What Tenon and valibot add to an issue. */
type Issue = SchemaIssue & { rule?: string; type?: string; expected?: string | null; received?: string };

const NESTED_SCHEMAS = ['pipe', 'entries', 'item', 'items', 'wrapped', 'options', 'key', 'value', 'rest'];

export function isSchema(value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function';
}

/** A validator of ours that asks a database, a name server or a file. */
export function isAlwaysAsync(rule: unknown): boolean {
  return getOwn(rule, '~async') === true;
}

/** As valibot's `optional(schema, default)` has. */
export function hasDefault(rule: unknown): boolean {
  return /^(?:optional|nullish)$/.test(String(getOwn(rule, 'type'))) && getOwn(rule, 'default') !== undefined;
}

export interface SchemaWording {
  subject(keys: readonly (string | number)[]): string;
  chosen(keys: readonly (string | number)[], rule: string): string | undefined;
}

export function schemaStep(schema: StandardSchema, wording: SchemaWording): Step {
  const standard = schema['~standard'];
  const isValibot = standard.vendor === 'valibot';
  if (isValibot) refuseHiddenAsync(schema, false);
  const takesObject = isValibot && /^(?:\w+_)?object/.test(String(getOwn(schema, 'type')));

  function refusalOf(issue: Issue, input: unknown): Refusal {
    const keys = (issue.path ?? []).map((part) => {
      const key = typeof part === 'object' ? part.key : part;
      return typeof key === 'number' ? key : String(key);
    });
    if (issue.rule === 'object' && keys.length === 0) return notAnObject();
    const isAbsent = issue.received === 'undefined';
    const rule = issue.rule ?? (isAbsent ? 'required' : (issue.type ?? 'schema'));
    const value = writtenOf(keys.reduce<unknown>((found, key) => getOwn(found, String(key)), input));
    const echoes = isValibot
      ? /^Invalid [^:]+: .*[rR]eceived /s.test(issue.message) || issue.message.includes(`"${value}"`)
      : standard.vendor !== 'tenon' && !!value && issue.message.includes(value);
    const expected = `${rule.replaceAll('_', ' ')}${issue.expected && issue.expected !== rule ? ` ${issue.expected}` : ''}`;
    const own = `${wording.subject(keys)} ${isAbsent ? 'is required' : `is not valid (${expected})`}.`;
    return { keys, rule, message: wording.chosen(keys, rule) ?? (echoes ? own : issue.message) };
  }

  function notAnObject(): Refusal {
    return {
      rule: 'object',
      message: wording.chosen([], 'object') ?? `${wording.subject([])} must be an object.`,
    };
  }

  function run(value: unknown): Outcome | Promise<Outcome> {
    // Valibot takes an array for an object.
    if (takesObject && Array.isArray(value)) return [notAnObject()];
    const read = (result: SchemaResult<unknown>): Outcome =>
      result.issues ? result.issues.map((issue) => refusalOf(issue, value)) : { value: result.value };
    const result = standard.validate(value);
    return isPromise(result) ? result.then(read) : read(result);
  }

  // Otherwise each item of a list would start its own queries at once.
  return isAlwaysAsync(schema) ? (value, { inTurn }) => inTurn(async () => run(value)) : run;
}

/** Valibot lets an async schema inside a sync one pass unchecked. */
function refuseHiddenAsync(node: unknown, isInsideSync: boolean): void {
  if (typeof node !== 'object' || node === null || typeof getOwn(node, 'kind') !== 'string') return;
  const isAsync = getOwn(node, 'async') === true;
  if (isAsync && isInsideSync) {
    throw new TenonError(
      'E_RULE_INVALID',
      'A valibot schema has an async part inside a sync one, which would never be checked.',
      {
        hint: 'Use objectAsync, arrayAsync and pipeAsync around it.',
      },
    );
  }
  for (const name of NESTED_SCHEMAS) {
    const inner = getOwn(node, name);
    const parts: unknown[] =
      inner && (name === 'entries' || Array.isArray(inner)) ? Object.values(inner) : [inner];
    for (const part of parts) refuseHiddenAsync(part, !isAsync);
  }
}
