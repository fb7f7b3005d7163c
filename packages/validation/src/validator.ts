import type { Matcher, PresenceVerifier, StandardSchema } from '@tenonjs/contracts';
import type { DnsResolver } from './dns-resolver.js';
import type { CheckRules, Extended, RuleOutput } from './rule-output.js';

/** Rules by field. A dot in a field's name reaches into an object, and `\.` is a dot itself. */
export type Rules = Readonly<Record<string, Rule | readonly Rule[]>>;

export type Rule = string | Matcher | StandardSchema | Predicate;

export interface RuleContext {
  /** The whole input, unchecked. */
  readonly input: unknown;
  readonly path: string;
  /** What follows the colon of a custom rule. */
  readonly parameters: readonly string[];
}

/** Declared as a method, so that a function may name the type that the rules before it have ensured. */
export type Predicate = {
  test(value: unknown, context: RuleContext): boolean | Promise<boolean>;
}['test'];

export type CustomRule = Predicate | Matcher | { readonly test: Predicate; readonly message: string };

/** Augment it with the names of an application's own rules, so that the compiler accepts them. */
export interface CustomRules {}

export interface ValidatorOptions<Custom extends string = string> {
  /** By `field.rule`, `field` or `rule`. */
  readonly messages?: Readonly<Record<string, string>> | undefined;
  /** What messages call each field. */
  readonly attributes?: Readonly<Record<string, string>> | undefined;
  /** Values, or functions that give them, for fields that are absent or blank. They are validated too. */
  readonly defaults?: Readonly<Record<string, unknown>> | undefined;
  readonly customRules?: Readonly<Record<Custom, CustomRule>> | undefined;
  /** Answers `unique` and `exists`. Inside an application, its database does. */
  readonly presence?: PresenceVerifier | undefined;
  /** Answers `active_url` and `email:dns`. Inside an application, its `DnsResolver` does. */
  readonly dns?: DnsResolver | undefined;
}

export type JsonSchema = Record<string, unknown>;

export interface JsonSchemaOptions {
  /** Describes a schema of another library that cannot describe itself. */
  readonly convert?: ((schema: never) => object) | undefined;
}

type Describe = (options: { target: string; libraryOptions?: JsonSchemaOptions | undefined }) => JsonSchema;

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
export interface Validator<Output> extends StandardSchema<unknown, Output>, Matcher {
  readonly '~standard': StandardSchema<unknown, Output>['~standard'] & {
    readonly jsonSchema: { readonly input: Describe; readonly output: Describe };
  };
  readonly toJsonSchema: (options?: JsonSchemaOptions) => JsonSchema;
  /** `check` and `enforce`, after `autoParse` of these fields. */
  readonly checkParsed: (input: unknown, fields: readonly string[]) => ValidationResult<Output>;
  readonly enforceParsed: (input: unknown, fields: readonly string[]) => Output;
  readonly check: (input: unknown) => ValidationResult<Output>;
  readonly checkAsync: (input: unknown) => Promise<ValidationResult<Output>>;
  /** Gives the output, or throws a `ValidationError`. */
  readonly enforce: (input: unknown, options?: EnforceOptions) => Output;
  readonly enforceAsync: (input: unknown, options?: EnforceOptions) => Promise<Output>;
}

interface EnforceOptions {
  /** The error's message, in place of that of the first issue. */
  readonly errorMessage?: string | undefined;
}

export interface RuleValidator<R, Custom extends string = never> extends Validator<RuleOutput<R>> {
  /** A new validator. A field's rules are added to those that it had, or replace them with `overwrite`. */
  readonly extend: <
    const More extends Rules,
    Added extends string = never,
    Overwrite extends boolean = false,
  >(
    rules: More & NoInfer<CheckRules<More, Custom | Added>>,
    options?: ValidatorOptions<Added> & { readonly overwrite?: Overwrite },
  ) => RuleValidator<Extended<R, More, Overwrite>, Custom | Added>;
}
