import type { Columns } from '../columns/column.js';

/** What the compiler knows of a model. It does not exist at run time. */
export interface AnySchema {
  readonly table: string;
  /** The attributes, as a model gives them. */
  readonly values: object;
  /** What each column takes. */
  readonly inputs: object;
  readonly required: string;
  readonly fillable: string;
  readonly hidden: string;
  readonly key: string;
  readonly numeric: string;
  readonly globalScopes: string;
}

export type WithTrait<C extends Columns, Trait> = {
  [Name in keyof C & string]: Trait extends C[Name]['~types']['traits'] ? Name : never;
}[keyof C & string];

export type ValuesOf<C extends Columns> = { -readonly [Name in keyof C]: C[Name]['~types']['value'] };

export type InputsOf<C extends Columns> = { -readonly [Name in keyof C]: C[Name]['~types']['input'] };

export interface Schema<
  Table extends string,
  C extends Columns,
  Fillable extends string,
  Hidden extends string,
  GlobalScopes extends string,
> {
  readonly table: Table;
  readonly values: ValuesOf<C>;
  readonly inputs: InputsOf<C>;
  readonly required: Exclude<keyof C & string, WithTrait<C, 'optional'>>;
  readonly fillable: Fillable;
  readonly hidden: Hidden;
  readonly key: WithTrait<C, 'key'>;
  readonly numeric: WithTrait<C, 'numeric'>;
  readonly globalScopes: GlobalScopes;
}

/** It names no relation, so models that refer to each other can be checked against it without a cycle. */
export interface AnyModel {
  readonly '~schema': AnySchema;
}

export type ModelClass<M = AnyModel> = new () => M;

export type Attributes<M extends AnyModel> = M['~schema']['values'];

export type ColumnName<M extends AnyModel> = keyof Attributes<M> & string;

export type ValueOf<M extends AnyModel, Name> = Attributes<M>[Name & keyof Attributes<M>];

export type InputOf<M extends AnyModel, Name> = M['~schema']['inputs'][Name & keyof M['~schema']['inputs']];

/** Any of the named columns. One that is `undefined` counts as not given. */
export type Some<S extends AnySchema, Names = keyof S['inputs']> = {
  [Name in Names & keyof S['inputs']]?: S['inputs'][Name] | undefined;
};

/** The named columns, of which those without a default must be given, unless they are `Supplied`. */
export type Enough<S extends AnySchema, Names = keyof S['inputs'], Supplied = never> = Some<S, Names> & {
  [Name in Exclude<S['required'] & Names, Supplied> & keyof S['inputs']]: S['inputs'][Name];
};

export type CreateInput<M extends AnyModel, Supplied = never> = Enough<
  M['~schema'],
  M['~schema']['fillable'],
  Supplied
>;

export type FillInput<M extends AnyModel> = Some<M['~schema'], M['~schema']['fillable']>;

type Id<M extends AnyModel, Name, All = Name> = Name extends unknown
  ? [All] extends [Name]
    ? InputOf<M, Name> | string
    : { [Each in All & string]: InputOf<M, Each> | string }
  : never;

/** Text is always taken, as a route gives it. A key of several columns is an object. */
export type KeyOf<M extends AnyModel> = Id<M, M['~schema']['key']>;

type JsonOf<Value> = Value extends { toJSON(): infer Json }
  ? Value extends Uint8Array
    ? string
    : Json
  : Value extends bigint
    ? string
    : Value;

export type Visible<S extends AnySchema> = Omit<S['values'], S['hidden']>;

export type VisibleJson<S extends AnySchema> = { [Name in keyof Visible<S>]: JsonOf<Visible<S>[Name]> };
