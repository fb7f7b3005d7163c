import { TenonError } from '@tenonjs/contracts';
import { keysOf, WILDCARD } from './paths.js';
import { isSchema } from './schema-step.js';
import { isMatcher } from './step.js';
import type { Rule, Rules } from './validator.js';
import { isRecord } from './values.js';

export interface Declaration {
  readonly marker: string | undefined;
  readonly rules: readonly Rule[];
}

/** By the field's name without its marker. */
export type Declarations = ReadonlyMap<string, Declaration>;

const MARKER = /(?<=[^.])[*!?]$/;
const RESERVED_KEY = /^$|\*|[!?]$/;

/** Adds `rules` to those that were declared before. */
export function declare(rules: Rules, before: Declarations = new Map(), overwrite = false): Declarations {
  if (!isRecord(rules)) {
    throw new TenonError('E_RULE_INVALID', 'The rules must be an object with an entry for each field.', {
      hint: "For example: createValidator({ name: 'required|string' }).",
    });
  }
  const all = new Map(before);
  for (const [written, given] of Object.entries(rules)) {
    const marker = MARKER.exec(written)?.[0];
    const name = marker ? written.slice(0, -1) : written;
    if (keysOf(name).some((key) => key !== WILDCARD && RESERVED_KEY.test(key))) {
      throw new TenonError('E_FIELD_INVALID', `"${written}" cannot be the name of a field.`, {
        hint: 'No part of a name is empty. A * is a whole part, or like ! and ? it ends the name.',
      });
    }
    const old = overwrite ? undefined : all.get(name);
    const kept = (old?.rules ?? []).filter((rule) => !marker || (rule !== 'required' && rule !== 'missing'));
    all.set(name, { marker: marker ?? old?.marker, rules: [...kept, ...listRules(name, given)] });
  }
  return all;
}

export function listRules(name: string, given: unknown): Rule[] {
  const list: unknown[] =
    typeof given === 'string' ? given.split('|') : Array.isArray(given) ? given : [given];
  if (list.every(isRule)) return list.filter((rule) => rule !== '');
  throw new TenonError('E_RULE_INVALID', `The field "${name}" has something that is not a rule.`, {
    hint: "Give text such as 'required|max:20', a matcher, a function, a schema, or an array of these.",
  });
}

function isRule(rule: unknown): rule is Rule {
  return typeof rule === 'string' || typeof rule === 'function' || isMatcher(rule) || isSchema(rule);
}

export function splitRule(text: string): { name: string; parameters: string | undefined } {
  const colon = text.indexOf(':');
  return colon === -1
    ? { name: text, parameters: undefined }
    : { name: text.slice(0, colon), parameters: text.slice(colon + 1) };
}
