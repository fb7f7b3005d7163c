import type { Env, SchemaOutput, StandardSchema } from '@tenonjs/contracts';
import { applyRule, type EnvRule, type Outcome, type RuleValue } from './rule.js';
import { applyStandardSchema } from './standard-schema.js';

/** What each variable must be, by its name. */
export type EnvSchema = Readonly<Record<string, EnvRule | StandardSchema<unknown, unknown>>>;

export type EnvValues<Schema extends EnvSchema> = {
  -readonly [Name in keyof Schema]: Schema[Name] extends StandardSchema<unknown, unknown>
    ? SchemaOutput<Schema[Name]>
    : RuleValue<Schema[Name]>;
};

export interface EnvProblem {
  readonly name: string;
  /** A sentence that starts with the name and never holds the value. */
  readonly message: string;
}

export function applySchema(schema: EnvSchema, env: Env): { values: object; problems: EnvProblem[] } {
  const values: [string, unknown][] = [];
  const problems: EnvProblem[] = [];
  for (const [name, entry] of Object.entries(schema)) {
    // `NAME=` is how an example file leaves a variable to be filled in.
    const text = env.get(name) || undefined;
    const outcome: Outcome = isStandardSchema(entry)
      ? applyStandardSchema(name, entry, text)
      : applyRule(name, entry, text);
    if ('value' in outcome) values.push([name, outcome.value]);
    else problems.push({ name, message: `${name} ${outcome.problem}.` });
  }
  return { values: Object.fromEntries(values), problems };
}

function isStandardSchema(entry: unknown): entry is StandardSchema<unknown, unknown> {
  return '~standard' in Object(entry);
}
