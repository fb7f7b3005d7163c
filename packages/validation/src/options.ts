import { TenonError } from '@tenonjs/contracts';
import type { Declarations } from './declarations.js';
import { isBuiltIn } from './rules/catalogue.js';
import { isMatcher } from './step.js';
import type { ValidatorOptions } from './validator.js';
import { isRecord } from './values.js';

const MAPS = ['messages', 'attributes', 'defaults', 'customRules'] as const;
/** Each with the method that it must have. */
const SERVICES = { presence: 'exists', dns: 'resolve' };

function invalid(message: string, hint: string): TenonError {
  return new TenonError('E_OPTION_INVALID', message, { hint });
}

/** Checks `added`, and lays it over `base`. The check of contracts is not used, as its door imports Node. */
export function mergeOptions(base: ValidatorOptions, added: ValidatorOptions): ValidatorOptions {
  const known: string[] = [...MAPS, ...Object.keys(SERVICES)];
  const hint = `Its options are: ${known.join(', ')}.`;
  if (typeof added !== 'object' || added === null)
    throw invalid('A validator takes its options as an object.', hint);
  const unknown = Object.entries(added).find(([name, value]) => value !== undefined && !known.includes(name));
  if (unknown)
    throw new TenonError('E_OPTION_UNKNOWN', `A validator has no option "${unknown[0]}".`, { hint });
  const merged: Record<string, unknown> = {};
  for (const [name, method] of Object.entries(SERVICES) as [keyof typeof SERVICES, string][]) {
    const service: unknown = added[name] ?? base[name];
    if (service !== undefined && typeof Reflect.get(Object(service), method) !== 'function')
      throw invalid(`The option "${name}" has no method "${method}".`, 'Give an object that has it.');
    merged[name] = service;
  }
  for (const name of MAPS) {
    const map: unknown = added[name] ?? {};
    const holdsText = name === 'messages' || name === 'attributes';
    if (!isRecord(map) || (holdsText && Object.values(map).some((text) => typeof text !== 'string'))) {
      throw invalid(
        `The option "${name}" must be an object${holdsText ? ' of strings' : ''}.`,
        'Give one entry for each name.',
      );
    }
    merged[name] = { ...base[name], ...map };
  }
  for (const [name, rule] of Object.entries(added.customRules ?? {})) checkCustomRule(name, rule);
  return merged;
}

export function checkDefaults({ defaults = {} }: ValidatorOptions, declared: Declarations): void {
  const stray = Object.keys(defaults).find((name) => !declared.has(name));
  if (stray !== undefined)
    throw invalid(`The default "${stray}" names no field.`, 'Write the name without its *, ! or ?.');
}

export function checkCustomRule(name: string, rule: unknown): void {
  const hasTest = isRecord(rule) && typeof rule.test === 'function' && typeof rule.message === 'string';
  if (/^[\w-]+$/.test(name) && !isBuiltIn(name) && (typeof rule === 'function' || isMatcher(rule) || hasTest))
    return;
  throw new TenonError('E_RULE_INVALID', `The custom rule "${name}" cannot be defined.`, {
    hint: 'Give a word that no built-in rule has, and a function, a matcher or { test, message }.',
  });
}
