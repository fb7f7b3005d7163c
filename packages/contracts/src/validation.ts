import { frameworkToken, type Token } from './token.js';

/** A condition on one value. Validators and test checks take the same ones. */
export interface Matcher<T = unknown> {
  /** Completes "must be …" and "expected …": `a number greater than 3`. */
  readonly description: string;
  /** Takes a value of any type, and does not throw for the wrong one. */
  matches(value: unknown): boolean;
  /** JSON Schema keywords that every matching value satisfies. */
  readonly jsonSchema?: Readonly<Record<string, unknown>> | undefined;
  /** The type of a matching value. It exists only for the compiler. */
  readonly '~matched'?: T;
}

export interface PresenceQuery {
  readonly connection: string | undefined;
  readonly table: string;
  readonly column: string;
  readonly value: string | number | boolean;
  /** Further conditions, which must all hold. Null stands for SQL's NULL; a NULL differs from any text. */
  readonly where: ReadonlyArray<{
    readonly column: string;
    readonly value: string | null;
    readonly negated: boolean;
  }>;
}

/** Answers the rules `unique` and `exists`. */
export interface PresenceVerifier {
  exists(query: PresenceQuery): Promise<boolean>;
}

export const PresenceVerifier: Token<PresenceVerifier> = frameworkToken('PresenceVerifier');
