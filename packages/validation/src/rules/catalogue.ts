import { oneOf } from './choice.js';
import { alphaDash, regex } from './patterns.js';
import { nullable, required } from './presence.js';
import type { RuleDefinition } from './rule.js';
import { between, max, min } from './size.js';
import { boolean, integer, numeric, string } from './types.js';

export const RULES = {
  alpha_dash: alphaDash,
  between,
  boolean,
  in: oneOf,
  integer,
  max,
  min,
  nullable,
  numeric,
  regex,
  required,
  string,
} satisfies Record<string, RuleDefinition>;

export type RuleName = keyof typeof RULES;
