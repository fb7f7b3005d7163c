import { noneOf, oneOf } from './choice.js';
import { COLLECTION_RULES } from './collections.js';
import { COMPARISON_RULES } from './comparisons.js';
import { currentPassword } from './current-password.js';
import { DATE_RULES } from './dates.js';
import { FILE_RULES } from './files.js';
import { NUMBER_RULES } from './numbers.js';
import { PATTERN_RULES } from './patterns.js';
import { PRESENCE_RULES } from './presence.js';
import type { RuleDefinition } from './rule.js';
import { between, max, min, size } from './size.js';
import { boolean, integer, numeric, string } from './types.js';

export const RULES = {
  ...PRESENCE_RULES,
  ...PATTERN_RULES,
  ...NUMBER_RULES,
  ...COMPARISON_RULES,
  ...COLLECTION_RULES,
  ...DATE_RULES,
  ...FILE_RULES,
  between,
  boolean,
  current_password: currentPassword,
  in: oneOf,
  integer,
  max,
  min,
  not_in: noneOf,
  numeric,
  size,
  string,
} satisfies Record<string, RuleDefinition>;

export type RuleName = keyof typeof RULES | 'unique' | 'exists';

export type TextRuleName =
  | 'in'
  | {
      [Name in keyof typeof RULES]: (typeof RULES)[Name] extends { output: 'text' } ? Name : never;
    }[keyof typeof RULES];

export function isBuiltIn(name: string): boolean {
  return Object.hasOwn(RULES, name) || name === 'unique' || name === 'exists';
}
