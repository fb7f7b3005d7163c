import { TenonError } from '@tenonjs/contracts';
import { RULES } from './rules/catalogue.js';
import type { Check, OutputType, RuleDefinition } from './rules/rule.js';

export interface NamedCheck extends Check {
  readonly rule: string;
}

/** A field's rules, ready to run. */
export interface FieldRules {
  /** They run even for an absent or blank value, and the first failure is the field's only one. */
  readonly presenceChecks: readonly NamedCheck[];
  readonly valueChecks: readonly NamedCheck[];
  readonly isNullable: boolean;
  /** Gives a value that has passed the type that `RuleOutput` promises. */
  readonly convert: (value: unknown) => unknown;
}

interface ParsedRule {
  readonly name: string;
  readonly parameters: string | undefined;
  readonly definition: RuleDefinition;
}

/** When a field's rules name several types, the first of these wins. `RuleOutput` has the same order. */
const CONVERSIONS: readonly (readonly [OutputType, (value: unknown) => unknown])[] = [
  ['string', String],
  // Adding zero turns -0 into 0.
  ['number', (value) => Number(value) + 0],
  ['boolean', (value) => Number(value) === 1],
  ['text', String],
];

export function compileRules(path: string, given: unknown): FieldRules {
  const parsed = splitRules(path, given).map((text) => parseRule(path, text));
  const types = new Set(parsed.map(({ definition }) => definition.output));
  const field = { subject: `The ${labelOf(path)} field`, isNumeric: types.has('number') };
  const presenceChecks: NamedCheck[] = [];
  const valueChecks: NamedCheck[] = [];
  for (const { name, parameters, definition } of parsed) {
    const refuse = (reason: string, hint: string, cause?: unknown): never => {
      const message = `The rule "${name}" of the field "${path}" ${reason}.`;
      throw new TenonError('E_RULE_INVALID', message, cause ? { hint, cause } : { hint });
    };
    const check = definition.build({ parameters, field, refuse });
    if (!check) continue;
    // One shape for every check keeps the loop that runs them fast.
    const named = { rule: name, test: check.test, message: check.message, normalize: check.normalize };
    (definition.checksPresence ? presenceChecks : valueChecks).push(named);
  }
  const toType = CONVERSIONS.find(([type]) => types.has(type))?.[1] ?? ((value: unknown) => value);
  const normalize = valueChecks.find((check) => check.normalize)?.normalize;
  return {
    presenceChecks,
    valueChecks,
    isNullable: parsed.some(({ name }) => name === 'nullable'),
    convert: normalize ? (value) => toType(normalize(value)) : toType,
  };
}

function splitRules(path: string, given: unknown): string[] {
  const list: unknown = typeof given === 'string' ? given.split('|') : given;
  if (Array.isArray(list) && list.every((text) => typeof text === 'string')) return list.filter(Boolean);
  throw new TenonError('E_RULE_INVALID', `The rules of the field "${path}" are not text.`, {
    hint: "Write 'required|max:20', or ['required', 'max:20'].",
  });
}

function parseRule(path: string, text: string): ParsedRule {
  const colon = text.indexOf(':');
  const name = colon === -1 ? text : text.slice(0, colon);
  if (!Object.hasOwn(RULES, name)) {
    const advice = name.includes('|')
      ? 'In an array, each entry is one rule.'
      : 'A regex that holds a | needs an array of rules.';
    throw new TenonError('E_RULE_UNKNOWN', `The field "${path}" has the unknown rule "${name}".`, {
      hint: `The rules are: ${Object.keys(RULES).join(', ')}. ${advice}`,
    });
  }
  const parameters = colon === -1 ? undefined : text.slice(colon + 1);
  return { name, parameters, definition: RULES[name as keyof typeof RULES] };
}

/** `unit_price` and `unitPrice` both read "unit price". */
function labelOf(path: string): string {
  return path
    .replace(
      /(\p{Ll})(\p{Lu})(?=\p{Ll})/gu,
      (_, last: string, first: string) => `${last} ${first.toLowerCase()}`,
    )
    .replace(/(?<=[^_])_(?=[^_])/g, ' ');
}
