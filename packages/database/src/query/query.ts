import type { AliasedExpression, Expression } from 'kysely';
import type { Row as AnyRow } from '../driver.js';
import { invalidQuery } from '../errors.js';
import { aggregate, aggregateOf, countRows } from './aggregates.js';
import { addTo, deleteRows, updateRows } from './change-rows.js';
import { cursorPaginate, type CursorOptions } from './cursor-pagination.js';
import { insertOne, insertRows, upsertRows } from './insert-rows.js';
import { chunksByKey } from './key-chunks.js';
import { checkName, compare, eb } from './operands.js';
import { paginate, type PageOptions } from './pagination.js';
import { QueryClauses, type JoinCondition } from './query-clauses.js';
import { rawSql } from './raw-sql.js';
import {
  buildSelect,
  fetchRows,
  narrowed,
  resultName,
  type SelectItem,
  type SelectState,
} from './select-state.js';
import type { Column, CursorPage, Page, Selected, Selection, ValueOf, Values } from './types.js';

type Aliased = AliasedExpression<unknown, string>;
type AliasedValues<Item> = {
  [Each in Extract<Item, Aliased> as Each['alias'] & string]: Each extends AliasedExpression<
    infer Value,
    string
  >
    ? Value
    : never;
};
type Chosen<Row, Item> = Selected<Row, Extract<Item, string>> & AliasedValues<Item>;
/** Until something is selected a query gives whole rows, and the first selection replaces them. */
type Adding<Row, Result, Added> = Query<Row, ([Result] extends [never] ? unknown : Result) & Added>;
type Output<Row, Result> = [Result] extends [never] ? Row : Result;
/** The table's columns, and the aliases of the selection. */
type Known<Row, Result> = [Result] extends [never] ? Row : Row & Result;
type OneOrMany<Item> = Item | readonly Item[];
type Amount = number | bigint | string;
type OwnColumn<Row> = keyof Row & string;

const STREAM_CHUNK = 1000;

/** A query on one table. Clauses change it; the methods that run it do not, so it can be run again. */
export class Query<Row = AnyRow, Result = never> extends QueryClauses<
  Row,
  [Result] extends [never] ? unknown : Result
> {
  clone(): Query<Row, Result> {
    return new Query<Row, Result>(this.host, this.state.table).change(this.state);
  }

  /** Replaces the selection. Takes `'name'`, `'users.name as author'`, `'users.*'` and aliased expressions. */
  select<const Item extends Selection<Row> | Aliased>(
    ...items: OneOrMany<Item>[]
  ): Query<Row, Chosen<Row, Item>> {
    return this.change({ columns: [] }).#select(items.flat());
  }

  addSelect<const Item extends Selection<Row> | Aliased>(
    ...items: OneOrMany<Item>[]
  ): Adding<Row, Result, Chosen<Row, Item>> {
    return this.#select(items.flat());
  }

  selectRaw<Added extends object = AnyRow>(
    sql: string,
    bindings: readonly unknown[] = [],
  ): Adding<Row, Result, Added> {
    return this.#select([rawSql(sql, bindings, this.host.dialect)]);
  }

  /** Adds the number of rows in each group to the selection. */
  selectCount<Alias extends string>(alias: Alias): Adding<Row, Result, Record<Alias, number>> {
    return this.#select([aggregateOf('count').as(alias)]);
  }

  /** Adds each group's sum, which is exact for decimals on every dialect. */
  selectSum<Name extends Column<Row>, Alias extends string>(
    column: Name,
    alias: Alias,
  ): Adding<Row, Result, Record<Alias, ValueOf<Row, Name>>> {
    return this.#select([aggregateOf('sum', column).as(alias)]);
  }

  join<Joined extends object = AnyRow>(table: string, ...on: JoinCondition): Query<Row & Joined, Result> {
    this.addJoin('innerJoin', table, on);
    return this as never;
  }

  leftJoin<Joined extends object = AnyRow>(
    table: string,
    ...on: JoinCondition
  ): Query<Row & { [Name in keyof Joined]: Name extends keyof Row ? unknown : Joined[Name] | null }, Result> {
    this.addJoin('leftJoin', table, on);
    return this as never;
  }

  rightJoin<Joined extends object = AnyRow>(
    table: string,
    ...on: JoinCondition
  ): Query<{ [Name in keyof Row]: Row[Name] | null } & Joined, Result> {
    this.addJoin('rightJoin', table, on);
    return this as never;
  }

  crossJoin<Joined extends object = AnyRow>(table: string): Query<Row & Joined, Result> {
    this.addJoin('crossJoin', table);
    return this as never;
  }

  get(): Promise<Output<Row, Result>[]> {
    return fetchRows(this.host, this.state) as Promise<Output<Row, Result>[]>;
  }

  first(): Promise<Output<Row, Result> | undefined> {
    return this.#first(this.state) as Promise<Output<Row, Result> | undefined>;
  }

  /** The row with this value in its `id` column. */
  async find(id: string | number | bigint): Promise<Output<Row, Result> | undefined> {
    const condition = compare(`${resultName(this.state.table)}.id`, '=', id);
    return this.#first(narrowed(this.state, condition)) as Promise<Output<Row, Result> | undefined>;
  }

  /** One column of the first row. */
  async value<Name extends Column<Known<Row, Result>>>(
    column: Name,
  ): Promise<ValueOf<Known<Row, Result>, Name> | undefined> {
    return (await this.#first(this.#only(column)))?.[resultName(column)] as never;
  }

  /** One column of every row. */
  async pluck<Name extends Column<Known<Row, Result>>>(
    column: Name,
  ): Promise<ValueOf<Known<Row, Result>, Name>[]> {
    const rows = await fetchRows(this.host, this.#only(column));
    const name = resultName(column);
    return rows.map((row) => row[name] as never);
  }

  async exists(): Promise<boolean> {
    const { state } = this;
    const plain = state.groups.length === 0 && state.having.length === 0 && !state.distinct;
    return (
      (await this.#first(plain ? { ...state, columns: [eb().lit(1).as('one')], orders: [] } : state)) !==
      undefined
    );
  }

  /** The number of rows that `get()` would give, or of the values in a column that are not null. */
  count(column?: Column<Row>): Promise<number> {
    return countRows(this.host, this.state, column);
  }

  /** Exact: text for a decimal column. It is 0 when there are no rows. */
  async sum<Name extends Column<Row>>(column: Name): Promise<NonNullable<ValueOf<Row, Name>> | 0> {
    return ((await aggregate(this.host, this.state, 'sum', column)) ?? 0) as NonNullable<ValueOf<Row, Name>>;
  }

  /** A floating-point number, or null when there are no rows. */
  async avg(column: Column<Row>): Promise<number | null> {
    const average = await aggregate(this.host, this.state, 'avg', column);
    return average === null ? null : Number(average);
  }

  min<Name extends Column<Row>>(column: Name): Promise<ValueOf<Row, Name> | null> {
    return aggregate(this.host, this.state, 'min', column) as Promise<ValueOf<Row, Name> | null>;
  }

  max<Name extends Column<Row>>(column: Name): Promise<ValueOf<Row, Name> | null> {
    return aggregate(this.host, this.state, 'max', column) as Promise<ValueOf<Row, Name> | null>;
  }

  paginate(options: PageOptions = {}): Promise<Page<Output<Row, Result>>> {
    return paginate(this.host, this.state, options) as Promise<Page<Output<Row, Result>>>;
  }

  /** Pages by the values of the ordered columns, which together must be unique and never null. */
  cursorPaginate(options: CursorOptions = {}): Promise<CursorPage<Output<Row, Result>>> {
    return cursorPaginate(this.host, this.state, options) as Promise<CursorPage<Output<Row, Result>>>;
  }

  /** Goes by a unique key, so `handle` may change or delete rows. It stops when `handle` returns false. */
  async chunkById(
    size: number,
    handle: (rows: Output<Row, Result>[]) => unknown,
    key?: Column<Row>,
  ): Promise<void> {
    for await (const rows of chunksByKey(this.host, this.state, size, key)) {
      if ((await handle(rows as Output<Row, Result>[])) === false) return;
    }
  }

  /** Reads the rows of one statement as they are needed. It holds a connection until the loop ends. */
  async *stream(): AsyncIterableIterator<Output<Row, Result>> {
    const statement = buildSelect(this.host, this.state).compile();
    for await (const rows of this.host.runner.stream(statement, STREAM_CHUNK)) {
      for (const row of rows) yield row as Output<Row, Result>;
    }
  }

  /** Takes any number of rows, and stores all of them or none. */
  insert(rows: OneOrMany<Values<Row>>): Promise<void> {
    return insertRows(this.host, this.state, rows);
  }

  /** Skips the rows whose unique key exists. Any other fault is still an error. */
  insertOrIgnore(rows: OneOrMany<Values<Row>>): Promise<void> {
    return insertRows(this.host, this.state, rows, { uniqueBy: [], update: [] });
  }

  /** Inserts one row and gives its generated key. */
  insertGetId(row: Values<Row>, key = 'id' as OwnColumn<Row>): Promise<number> {
    return insertOne(this.host, this.state, row, key) as Promise<number>;
  }

  /** Inserts the rows, or updates those whose `uniqueBy` key exists. For a repeated key the later row wins. */
  upsert(
    rows: OneOrMany<Values<Row>>,
    uniqueBy: OneOrMany<OwnColumn<Row>>,
    updateColumns?: readonly OwnColumn<Row>[],
  ): Promise<void> {
    return upsertRows(this.host, this.state, rows, [uniqueBy].flat() as string[], updateColumns);
  }

  /** Gives the number of rows that matched. */
  update(values: Values<Row>): Promise<number> {
    return updateRows(this.host, this.state, values);
  }

  increment(column: OwnColumn<Row>, amount: Amount = 1, values: Values<Row> = {}): Promise<number> {
    return addTo(this.host, this.state, [column, '+', amount], values);
  }

  decrement(column: OwnColumn<Row>, amount: Amount = 1, values: Values<Row> = {}): Promise<number> {
    return addTo(this.host, this.state, [column, '-', amount], values);
  }

  /** Gives the number of rows that were deleted. */
  async delete(...unexpected: []): Promise<number> {
    if (unexpected.length > 0) throw invalidQuery('delete() takes no id.', "Use where('id', id).delete().");
    return deleteRows(this.host, this.state);
  }

  #select(items: readonly unknown[]): never {
    const added = items.map((item) => (isSelectable(item) ? item : checkName(item)));
    return this.change({ columns: [...this.state.columns, ...added] }) as never;
  }

  /** A selection that has the column stays, because the order or the groups may need the rest of it. */
  #only(column: string): SelectState {
    const { state } = this;
    const has = state.columns.some(
      (item) => (typeof item === 'string' ? resultName(item) : (item as Aliased).alias) === column,
    );
    return has ? state : { ...state, columns: [checkName(column)] };
  }

  async #first(state: SelectState): Promise<AnyRow | undefined> {
    return (await fetchRows(this.host, { ...state, limit: Math.min(state.limit ?? 1, 1) }))[0];
  }
}

function isSelectable(item: unknown): item is SelectItem {
  return typeof (item as Partial<Expression<unknown>> | null | undefined)?.toOperationNode === 'function';
}
