import type { Column, column, Columns } from '../columns/column.js';
import type { AnyModel, ColumnName, InputsOf } from '../model/schema.js';
import type { Where } from '../query/conditions.js';
import type { Query } from '../query/query.js';
import type { Comparison, Reference } from '../query/types.js';
import type { Direction } from '../table-query.js';
import type { BelongsToManyQuery, Pivoted, PivotQuery } from './pivot-query.js';
import type { BelongsToQuery, HasQuery } from './relation-queries.js';

/** Await it for the related models, or call it for a query on them. */
interface Related<M extends AnyModel, Result, OwnQuery, SharedQuery> extends PromiseLike<Result> {
  (): OwnQuery;
  readonly '~relation': { related: M; query: SharedQuery };
  /** What has been loaded, without waiting. It throws when nothing has. */
  readonly loaded: Result;
  readonly isLoaded: boolean;
  /** A narrower relation. A model that is created through it does not get the value. */
  where<Name extends Reference<M>>(...condition: Where<M, Name>): this;
  orderBy(column: ColumnName<M>, direction?: Direction): this;
  /** For any other clause or a scope. */
  constrain(constraint: (query: SharedQuery) => void): this;
}

export interface HasOne<M extends AnyModel, Supplied = never> extends Related<
  M,
  M | null,
  HasQuery<M, Supplied>,
  Query<M>
> {}

export interface HasMany<M extends AnyModel, Supplied = never> extends Related<
  M,
  M[],
  HasQuery<M, Supplied>,
  Query<M>
> {}

export interface BelongsTo<M extends AnyModel> extends Related<M, M | null, BelongsToQuery<M>, Query<M>> {}

export interface BelongsToMany<M extends AnyModel, P extends Columns = {}> extends Related<
  M,
  Pivoted<M, P>[],
  BelongsToManyQuery<M, P>,
  PivotQuery<M, P>
> {
  /** Names the pivot's own columns. Given as `{ expires_at: column.timestamp() }`, they are typed and checked. */
  withPivot<Name extends string>(...columns: Name[]): BelongsToMany<M, P & Record<Name, Column<unknown>>>;
  withPivot<Added extends Columns>(columns: Added): BelongsToMany<M, P & Added>;
  withTimestamps(): BelongsToMany<M, P & ReturnType<typeof column.timestamps>>;
  wherePivot<Name extends keyof P & string>(...condition: Comparison<Name, InputsOf<P>[Name]>): this;
}

type Unqualified<Table> = Table extends `${string}.${infer Name}` ? Name : Table;

type Singular<Table> =
  | Table
  | (Table extends `${infer Stem}s` ? Stem : never)
  | (Table extends `${infer Stem}es` ? Stem : never)
  | (Table extends `${infer Stem}ies` ? `${Stem}y` : never);

type Guessed<Table, M extends AnyModel> = Extract<
  ColumnName<M>,
  `${Singular<Unqualified<Table>> & string}_id`
>;

/** The foreign key that a relation finds by itself. When that takes the class's name, it may be any. */
export type ForeignKey<Table, M extends AnyModel> = [Guessed<Table, M>] extends [never]
  ? Extract<ColumnName<M>, `${string}_id`>
  : Guessed<Table, M>;

/** `commentable`, for the columns `commentable_type` and `commentable_id`. */
export type MorphName<Names, All = Names> = Names extends `${infer Name}_type`
  ? `${Name}_id` extends All
    ? Name
    : never
  : never;
