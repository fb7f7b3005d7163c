import { token, type Token } from '@tenonjs/contracts';
import type { CustomRule } from './validator.js';

/** An application's own rules, for every validator that is built inside it. */
export interface RuleRegistry {
  extend(name: string, rule: CustomRule): void;
  get(name: string): CustomRule | undefined;
}

export const RuleRegistry: Token<RuleRegistry> = token('RuleRegistry');

/** A rule is checked by the validator that uses it, so that an application can start without the engine. */
export function createRuleRegistry(): RuleRegistry {
  const rules = new Map<string, CustomRule>();
  return { extend: (name, rule) => void rules.set(name, rule), get: (name) => rules.get(name) };
}
