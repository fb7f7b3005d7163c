import { TenonError } from '@tenonjs/contracts';
import { compileRules, type FieldRules } from './compile-rules.js';
import type { Rules } from './validator.js';

export interface Field {
  readonly key: string;
  /** From the top of the input down to this field. */
  readonly keys: readonly string[];
  readonly path: string;
  /** Undefined for a field that is only named on the way to others. */
  rules: FieldRules | undefined;
  readonly children: Field[];
}

const UNESCAPED_DOT = /(?<!\\)\./;
const RESERVED_KEY = /^$|\*|[!?]$/;

/** Fields that share a parent share its node, so the input is walked once. */
export function buildFieldTree(rules: Rules): Field[] {
  if (typeof rules !== 'object' || rules === null || Array.isArray(rules)) {
    throw new TenonError('E_RULE_INVALID', 'The rules must be an object with an entry for each field.', {
      hint: "For example: createValidator({ name: 'required|string' }).",
    });
  }
  const top: Field[] = [];
  for (const [name, given] of Object.entries(rules)) {
    let parent: Field | undefined;
    for (const key of keysOf(name)) parent = findOrAdd(parent?.children ?? top, parent?.keys ?? [], key);
    if (parent) parent.rules = compileRules(parent.path, given);
  }
  return top;
}

function keysOf(name: string): string[] {
  const keys = name.split(UNESCAPED_DOT).map((key) => key.replaceAll('\\.', '.'));
  if (!keys.some((key) => RESERVED_KEY.test(key))) return keys;
  throw new TenonError('E_FIELD_INVALID', `"${name}" cannot be the name of a field.`, {
    hint: 'No part of a name is empty, holds a *, or ends in ! or ?.',
  });
}

function findOrAdd(siblings: Field[], above: readonly string[], key: string): Field {
  const found = siblings.find((field) => field.key === key);
  if (found) return found;
  const keys = Object.freeze([...above, key]);
  const field: Field = { key, keys, path: keys.join('.'), rules: undefined, children: [] };
  siblings.push(field);
  return field;
}
