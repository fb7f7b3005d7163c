import type { Field } from '../columns/field.js';
import { invalidQuery, modelNotFound, quoted } from '../errors.js';
import type {
  AnyModel,
  ColumnName,
  CreateInput,
  Enough,
  FillInput,
  KeyOf,
  ValueOf,
} from '../model/schema.js';
import type { CountConstraints, CountName, CountPath } from '../relations/paths.js';
import type { CursorOptions, CursorPage, Page, PageOptions } from '../table-query.js';
import { buildRows, buildSelect } from './build.js';
import { addTo, assignments, changeRows, insertMany } from './bulk-writes.js';
import { Clauses } from './clauses.js';
import { compare } from './comparisons.js';
import { change, specOf } from './conditions.js';
import { createModel, findOrCreate } from './create-models.js';
import { namesWithConstraints } from './eager-loads.js';
import { checkNumeric, GroupedQuery } from './grouped-query.js';
import { chunkById, cursorPaginate, paginate, streamModels } from './paging.js';
import { fetchFirst, fetchModels, findAmong } from './read-models.js';
import { subjectOf } from './spec.js';
import type { Assignments, Counted } from './types.js';

type Numeric<M extends AnyModel> = M['~schema']['numeric'];
type Amount = number | bigint | string;
type Rows<M extends AnyModel, Supplied> =
  | Enough<M['~schema'], ColumnName<M>, Supplied>
  | readonly Enough<M['~schema'], ColumnName<M>, Supplied>[];

/** The values to find a model by, and whatever else a new one needs. */
export type MatchAndValues<M extends AnyModel, Matched extends string, Supplied = never> = [
  match: Required<Pick<M['~schema']['inputs'], Matched & keyof M['~schema']['inputs']>> &
    Record<Matched, unknown>,
  ...({} extends CreateInput<M, NoInfer<Matched> | Supplied>
    ? [values?: FillInput<M>]
    : [values: CreateInput<M, NoInfer<Matched> | Supplied>]),
];

/**
 * A query for models. The methods that run it leave it unchanged, so it can be run again. `Counts`
 * names what `withCount` has added, and `Supplied` the columns that a relation gives to a new model.
 */
export class Query<M extends AnyModel, Counts extends string = never, Supplied = never> extends Clauses<
  M,
  Counts
> {
  /** `withCount('lines')` gives each model `lines_count`, and `'lines as size'` gives it `size`. */
  withCount<P extends string>(...relations: CountPath<M, P>[]): Query<M, Counts | CountName<P>, Supplied>;
  withCount<P extends string>(constraints: CountConstraints<M, P>): Query<M, Counts | CountName<P>, Supplied>;
  withCount(...given: unknown[]): unknown {
    for (const [text, constraints] of namesWithConstraints(given)) {
      const { definition, orm, counts } = specOf(this);
      const [relation = '', name = `${relation}_count`] = text.split(' as ');
      const subquery = definition.relation(relation).counter(orm, constraints);
      if (!/^[\p{L}\d_]+$/u.test(name) || name === 'pivot' || name in definition.blank) {
        throw invalidQuery(
          `A count of ${definition.name} cannot be named ${quoted(name)}.`,
          `Give it a free name: '${relation} as total'.`,
        );
      }
      change(this, { counts: [...counts.filter((count) => count.name !== name), { name, subquery }] });
    }
    return this;
  }

  /** Gives plain rows in place of models, one for each group. Without a column, all rows are one group. */
  groupBy<Name extends ColumnName<M> = never>(
    ...columns: Name[]
  ): GroupedQuery<M, { [Each in Name]: ValueOf<M, Each> }> {
    return new GroupedQuery(specOf(this), columns);
  }

  toSql(): { sql: string; bindings: readonly unknown[] } {
    return buildSelect(specOf(this)).query.toSql();
  }

  get(): Promise<Counted<M, Counts>[]> {
    return fetchModels(specOf(this)) as never;
  }

  first(): Promise<Counted<M, Counts> | undefined> {
    return fetchFirst(specOf(this)) as never;
  }

  async firstOrFail(): Promise<Counted<M, Counts>> {
    return (await this.first()) ?? this.#fail();
  }

  find(id: KeyOf<M>): Promise<Counted<M, Counts> | undefined> {
    return findAmong(specOf(this), id) as never;
  }

  async findOrFail(id: KeyOf<M>): Promise<Counted<M, Counts>> {
    return (await this.find(id)) ?? this.#fail();
  }

  /** One attribute of every row. */
  async pluck<Name extends ColumnName<M>>(column: Name): Promise<ValueOf<M, Name>[]> {
    const field = this.#field(column);
    const { query, place } = buildRows(specOf(this));
    query.addSelect(`${place.table}.${column}`);
    return (await query.get()).map((row) => field.read(row[column]) as ValueOf<M, Name>);
  }

  /** One attribute of the first row. */
  async value<Name extends ColumnName<M>>(column: Name): Promise<ValueOf<M, Name> | undefined> {
    return (
      await this.clone()
        .limit(Math.min(specOf(this).limit ?? 1, 1))
        .pluck(column)
    )[0];
  }

  async exists(): Promise<boolean> {
    return buildSelect(specOf(this)).query.exists();
  }

  /** The number of models that `get()` would give, or of the values in a column that are not null. */
  async count(column?: ColumnName<M>): Promise<number> {
    if (column === undefined) return buildSelect(specOf(this)).query.count();
    return this.#aggregate('count', this.#field(column)) as Promise<number>;
  }

  /** Exact, and of the column's own type, also when there are no rows. */
  async sum<Name extends Numeric<M>>(column: Name): Promise<NonNullable<ValueOf<M, Name>>> {
    const field = checkNumeric(this.#field(column));
    return field.read(await this.#aggregate('sum', field)) as never;
  }

  /** A floating-point number, or null when there are no rows. */
  async avg(column: Numeric<M>): Promise<number | null> {
    return this.#aggregate('avg', checkNumeric(this.#field(column))) as Promise<number | null>;
  }

  async min<Name extends ColumnName<M>>(column: Name): Promise<ValueOf<M, Name> | null> {
    return this.#field(column).read(await this.#aggregate('min', this.#field(column))) as never;
  }

  async max<Name extends ColumnName<M>>(column: Name): Promise<ValueOf<M, Name> | null> {
    return this.#field(column).read(await this.#aggregate('max', this.#field(column))) as never;
  }

  /** The primary key breaks ties, here and in `cursorPaginate`. */
  paginate(options: PageOptions = {}): Promise<Page<Counted<M, Counts>>> {
    return paginate(specOf(this), options) as never;
  }

  /** Pages by the values of the ordered columns, which must never be null. */
  cursorPaginate(options: CursorOptions = {}): Promise<CursorPage<Counted<M, Counts>>> {
    return cursorPaginate(specOf(this), options) as never;
  }

  /** Goes by key, so `handle` may change or delete rows. It stops when `handle` returns false. */
  chunkById(
    size: number,
    handle: (models: Counted<M, Counts>[]) => unknown,
    key?: ColumnName<M>,
  ): Promise<void> {
    return chunkById(specOf(this), size, handle, key);
  }

  /** Reads the models of one statement as they are needed. It holds a connection until the loop ends. */
  stream(): AsyncIterableIterator<Counted<M, Counts>> {
    return streamModels(specOf(this)) as never;
  }

  create(values: CreateInput<M, Supplied>): Promise<M> {
    return createModel(specOf(this), values, 'fillable') as Promise<M>;
  }

  /** Takes every column, fillable or not. */
  forceCreate(values: Enough<M['~schema'], ColumnName<M>, Supplied>): Promise<M> {
    return createModel(specOf(this), values, 'any') as Promise<M>;
  }

  /** With a unique index on the matched columns, callers that race all get the same row. */
  firstOrCreate<Matched extends M['~schema']['fillable']>(
    ...[match, values]: MatchAndValues<M, Matched, Supplied>
  ): Promise<M> {
    return this.findOrCreate(match, values ?? {}, false);
  }

  updateOrCreate<Matched extends M['~schema']['fillable']>(
    ...[match, values]: MatchAndValues<M, Matched, Supplied>
  ): Promise<M> {
    return this.findOrCreate(match, values ?? {}, true);
  }

  /** Stores all the rows or none. Like the writes below, it takes any column, makes no models and raises no events. */
  insert(rows: Rows<M, Supplied>): Promise<void> {
    return insertMany(specOf(this), rows);
  }

  /** Inserts the rows, or updates those whose `uniqueBy` key exists. For a repeated key the later row wins. */
  async upsert(
    rows: Rows<M, Supplied>,
    uniqueBy: ColumnName<M> | readonly ColumnName<M>[],
    update?: readonly ColumnName<M>[],
  ): Promise<void> {
    return insertMany(specOf(this), rows, { uniqueBy: [uniqueBy].flat() as string[], update });
  }

  /** Gives the number of rows that matched. */
  update(values: Assignments<M>): Promise<number> {
    const spec = specOf(this);
    return changeRows(spec, (query) =>
      query.update(assignments(spec.definition.table, values, spec.orm.now())),
    );
  }

  increment(column: Numeric<M>, amount: Amount = 1, values: Assignments<M> = {}): Promise<number> {
    return addTo(specOf(this), 'increment', column, amount, values);
  }

  decrement(column: Numeric<M>, amount: Amount = 1, values: Assignments<M> = {}): Promise<number> {
    return addTo(specOf(this), 'decrement', column, amount, values);
  }

  /** Soft where the model has soft deletes. Gives the number of rows. */
  async delete(...unexpected: []): Promise<number> {
    const { deletedAt } = specOf(this).definition.table;
    if (!deletedAt || unexpected.length > 0) return this.forceDelete(...unexpected);
    // A row that is deleted already keeps its time.
    const fixed = [...specOf(this).fixed, compare(subjectOf(deletedAt), '=', null)];
    return change(this.clone(), { fixed }).update({ [deletedAt.name]: specOf(this).orm.now() } as never);
  }

  async forceDelete(...unexpected: []): Promise<number> {
    if (unexpected.length > 0)
      throw invalidQuery(
        'A query deletes every row that it matches, and takes no id.',
        'Choose the rows with where().',
      );
    return changeRows(specOf(this), (query) => query.delete());
  }

  /** Brings back the soft-deleted rows that match. */
  async restore(): Promise<number> {
    const { name } = specOf(this).definition.table.requireDeletedAt();
    return this.clone()
      .onlyTrashed()
      .update({ [name]: null } as never);
  }

  protected findOrCreate(match: unknown, values: unknown, isUpdating: boolean): Promise<M> {
    return findOrCreate(specOf(this), match, values, isUpdating) as Promise<M>;
  }

  #field(column: string): Field {
    return specOf(this).definition.table.field(column);
  }

  #aggregate(name: 'count' | 'sum' | 'avg' | 'min' | 'max', field: Field): Promise<unknown> {
    const spec = specOf(this);
    const { query, place } = spec.isDistinct && spec.columns ? buildSelect(spec) : buildRows(spec);
    return query[name](`${place.table}.${field.name}`);
  }

  #fail(): never {
    throw modelNotFound(specOf(this).definition.name);
  }
}
