import { TenonError, type SchemaResult, type StandardSchema } from '@tenonjs/contracts';
import type { Outcome } from './rule.js';

type Schema = StandardSchema<unknown, unknown>;

export function applyStandardSchema(name: string, schema: Schema, text: string | undefined): Outcome {
  const result = run(name, schema, text);
  if (!result.issues) return { value: result.value };
  if (text === undefined) return { problem: 'is not set' };
  const decoy = run(name, schema, decoyFor(text));
  const reason = sharedStart(result.issues[0]?.message ?? '', decoy.issues?.[0]?.message ?? '');
  return { problem: reason ? `is not valid: ${reason}` : 'is not valid' };
}

function run(name: string, schema: Schema, text: string | undefined): SchemaResult<unknown> {
  let result: ReturnType<Schema['~standard']['validate']>;
  try {
    result = schema['~standard'].validate(text);
  } catch {
    // A transform such as JSON.parse throws an error that quotes its input.
    return { issues: [] };
  }
  if (!('then' in result)) return result;
  result.then(undefined, () => {});
  throw new TenonError('E_ENV_SCHEMA_INVALID', `The schema for ${name} is asynchronous.`, {
    hint: 'The environment is checked synchronously. Make that check in a provider instead.',
  });
}

/**
 * A library's message may quote the value cut short, escaped or transformed, so searching for the
 * value is not enough. A text that differs in every character is checked too, and only the words
 * with which both messages start are shown: those cannot have come from the value.
 */
function decoyFor(text: string): string {
  return text.replace(/./gs, (character) => {
    if (/\d/.test(character)) return String(((Number(character) + 1) % 9) + 1);
    return /x/i.test(character) ? 'y' : 'x';
  });
}

function sharedStart(message: string, other: string): string {
  const words = message.split(' ');
  const otherWords = other.split(' ');
  const differing = words.findIndex((word, index) => word !== otherWords[index]);
  if (differing === -1) return message.replace(/\.$/, '');
  const shared = words.slice(0, differing).join(' ');
  const reason = shared.replace(/[:,]?(?: but)?(?: (?:received|got|was))?:?$/i, '');
  return reason.includes(' ') ? reason : '';
}
