import type { Expression } from 'kysely';
import type { AnyModel, ColumnName, InputOf } from '../model/schema.js';
import type { Operator } from '../table-query.js';

/** A column of the model, or one of a joined table, such as `'customers.name'`. */
export type Reference<M extends AnyModel> = ColumnName<M> | `${string}.${string}`;

export type Comparable<M extends AnyModel, Name> =
  | (Name extends ColumnName<M> ? InputOf<M, Name> : unknown)
  | Expression<unknown>;

export type Comparison<Name, Value> =
  | [column: Name, value: Value | null]
  | [column: Name, operator: Exclude<Operator, 'like' | 'not like'>, value: Value | null]
  | [column: Name, operator: 'like' | 'not like', pattern: string];

/** Values to write to many rows, where a column may also be given SQL. */
export type Assignments<M extends AnyModel> = {
  [Name in ColumnName<M>]?: InputOf<M, Name> | Expression<unknown> | undefined;
};

export type Counted<M, Counts extends string> = [Counts] extends [never] ? M : M & Record<Counts, number>;

export type ScopeName<M> = keyof M extends infer Member
  ? Member extends `scope${infer Name}`
    ? Name extends Uncapitalize<Name>
      ? never
      : Uncapitalize<Name>
    : never
  : never;

export type ScopeArguments<M, Name extends string> = M[`scope${Capitalize<Name>}` & keyof M] extends (
  query: never,
  ...rest: infer Rest
) => unknown
  ? Rest
  : never;
