import type { DnsResolver } from '../dns-resolver.js';
import type { Position } from '../paths.js';

/** `text` is what a rule gives that takes strings and numbers alike: a string, unless another rule says more. */
export type OutputType = 'string' | 'number' | 'boolean' | 'kept' | 'text';

export interface Check {
  readonly test: (value: unknown, position: Position) => boolean;
  /** The value only chooses the wording, and is never a part of it. */
  readonly message: (value: unknown) => string;
  /** Replaces a value that has passed with its canonical spelling. */
  readonly normalize?: ((value: unknown) => unknown) | undefined;
  /** The part that reads a file or asks a server. It runs only if all of the field's tests have passed. */
  readonly confirm?: ((value: never) => Promise<boolean>) | undefined;
}

/** One rule as it is written on one field. */
export interface RuleUse {
  /** All that follows the colon. */
  readonly parameters: string | undefined;
  /** `subject` starts a message: "The unit price field". */
  readonly field: {
    readonly subject: string;
    readonly keys: readonly string[];
    readonly isNumeric: boolean;
    readonly isCollection: boolean;
    readonly dateFormats: readonly string[];
    readonly allowsSvg: boolean;
  };
  readonly dns: DnsResolver | undefined;
  /** What messages call another field. */
  readonly labelOf: (name: string) => string;
  readonly isDeclared: (name: string) => boolean;
  /** The parameters of a rule of another field: undefined without that rule, and empty when it has none. */
  readonly ruleOf: (name: string, rule: string) => string | undefined;
  /** Throws for parameters that the rule cannot use. */
  readonly refuse: (reason: string, hint: string, cause?: unknown) => never;
}

export interface RuleDefinition {
  /** Laravel calls such a rule implicit: it also runs when the value is absent or blank. */
  readonly checksPresence?: boolean;
  /** When its test fails, the field is dropped and not reported. */
  readonly excludes?: boolean;
  readonly output?: OutputType;
  /** Runs once, when the validator is built. A rule that only marks its field gives no check. */
  build(use: RuleUse): Check | undefined;
}

export function checkThat({ field }: RuleUse, predicate: string, test: Check['test']): Check {
  const message = `${field.subject} ${predicate}.`;
  return { test, message: () => message };
}
