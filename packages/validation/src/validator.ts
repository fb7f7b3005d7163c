import type { StandardSchema } from '@tenonjs/contracts';

/** Rules by field. A dot in a field's name reaches into an object, and `\.` is a dot itself. */
export type Rules = Readonly<Record<string, string | readonly string[]>>;

export interface ValidationIssue {
  /** With dots. Empty for the input as a whole. */
  readonly path: string;
  readonly rule: string;
  /** It never holds the value, which may be a secret. */
  readonly message: string;
}

export interface Findings {
  /** Messages by path. */
  readonly errors: Readonly<Record<string, readonly string[]>>;
  readonly issues: readonly ValidationIssue[];
}

export type ValidationResult<Output> = Findings &
  ({ readonly ok: true; readonly data: Output } | { readonly ok: false; readonly data: undefined });

/** Its methods can be passed on as plain functions. The input is never changed. */
export interface Validator<Output> extends StandardSchema<unknown, Output> {
  readonly check: (input: unknown) => ValidationResult<Output>;
  readonly checkAsync: (input: unknown) => Promise<ValidationResult<Output>>;
  /** Gives the output, or throws a `ValidationError`. */
  readonly enforce: (input: unknown) => Output;
  readonly enforceAsync: (input: unknown) => Promise<Output>;
}
