import type { Field } from '../columns/field.js';
import { invalidQuery, quoted } from '../errors.js';
import type { AnyModel, ColumnName, ValueOf } from '../model/schema.js';
import type { Row } from '../row.js';
import type { Direction, Operator, Page, PageOptions, TableQuery } from '../table-query.js';
import { buildRows } from './build.js';
import type { Place, QuerySpec } from './spec.js';

type With<M extends AnyModel, Result, Alias extends string, Value> = GroupedQuery<
  M,
  Result & Record<Alias, Value>
>;

export function checkNumeric(field: Field): Field {
  if (field.isNumeric) return field;
  throw invalidQuery(
    `${field.label} is not a number, so it has no sum or average.`,
    'Name a numeric column.',
  );
}

/** A model's rows in groups. It gives plain objects of the grouped columns and whatever is selected. */
export class GroupedQuery<M extends AnyModel, Result> {
  readonly #spec: QuerySpec;
  readonly #steps: ((query: TableQuery, place: Place) => unknown)[] = [];
  readonly #readers = new Map<string, (stored: unknown) => unknown>();
  readonly #grouped: readonly string[];

  constructor(spec: QuerySpec, columns: readonly string[]) {
    if (spec.loads || spec.columns || spec.counts.length > 0) {
      throw invalidQuery(
        'Groups are not models, so they cannot have with(), withCount() or select().',
        'Remove it.',
      );
    }
    this.#spec = spec;
    this.#grouped = columns.flat();
    for (const name of this.#grouped) {
      const field = this.#field(name);
      this.#readers.set(name, (stored) => field.read(stored));
      this.#then((query, { table }) => [
        query.addSelect(`${table}.${name}`),
        query.groupBy(`${table}.${name}`),
      ]);
    }
  }

  groupByRaw(sql: string, bindings?: readonly unknown[]): this {
    return this.#then((query, { db }) => query.groupBy(db.raw(sql, bindings)));
  }

  selectCount<Alias extends string>(alias: Alias): With<M, Result, Alias, number> {
    return this.#then((query, { db }) => query.addSelect(db.kysely.fn.countAll().as(alias))) as never;
  }

  selectSum<Name extends M['~schema']['numeric'], Alias extends string>(
    column: Name,
    alias: Alias,
  ): With<M, Result, Alias, NonNullable<ValueOf<M, Name>>> {
    const field = checkNumeric(this.#field(column));
    return this.#aggregate('sum', field, alias, (stored) => field.read(stored ?? 0));
  }

  selectAvg<Alias extends string>(
    column: M['~schema']['numeric'],
    alias: Alias,
  ): With<M, Result, Alias, number | null> {
    checkNumeric(this.#field(column));
    this.#readers.set(alias, (stored) => (stored === null ? null : Number(stored)));
    // Without the factor, MySQL rounds an average to four more places than its column has.
    return this.#then((query, { db, table }) =>
      query.addSelect(db.raw('avg(? * 1e0)', [db.kysely.dynamic.ref(`${table}.${column}`)]).as(alias)),
    ) as never;
  }

  selectMin<Name extends ColumnName<M>, Alias extends string>(
    column: Name,
    alias: Alias,
  ): With<M, Result, Alias, ValueOf<M, Name> | null> {
    return this.#aggregate('min', this.#field(column), alias);
  }

  selectMax<Name extends ColumnName<M>, Alias extends string>(
    column: Name,
    alias: Alias,
  ): With<M, Result, Alias, ValueOf<M, Name> | null> {
    return this.#aggregate('max', this.#field(column), alias);
  }

  /** Its values come as the connection reads them. */
  selectRaw<Added extends object = Row>(
    sql: string,
    bindings?: readonly unknown[],
  ): GroupedQuery<M, Result & Added> {
    return this.#then((query) => query.selectRaw(sql, bindings)) as never;
  }

  /** Compares an aggregate by its alias. */
  having<Name extends keyof Result & string>(
    name: Name,
    operator: Operator,
    value: Result[Name] | (Result[Name] extends string | bigint ? number : never),
  ): this {
    if (this.#grouped.includes(name)) {
      throw invalidQuery(
        `${quoted(name)} is a grouped column, not an aggregate.`,
        'Use where() before groupBy().',
      );
    }
    return this.#then((query) => query.having(name, operator, value));
  }

  orderBy(name: keyof Result & string, direction: Direction = 'asc'): this {
    return this.#then((query, { table }) =>
      query.orderBy(this.#grouped.includes(name) ? `${table}.${name}` : name, direction),
    );
  }

  limit(count: number): this {
    return this.#then((query) => query.limit(count));
  }

  async get(): Promise<Result[]> {
    return this.#read(await this.#build().get());
  }

  async first(): Promise<Result | undefined> {
    const query = this.#build();
    query.limit(1);
    return this.#read(await query.get())[0];
  }

  async paginate(options: PageOptions = {}): Promise<Page<Result>> {
    const query = this.#build();
    for (const name of this.#grouped) query.orderBy(`${this.#spec.definition.table.alias}.${name}`);
    const { data, meta } = await query.paginate(options);
    return { data: this.#read(data), meta };
  }

  #field(name: string): Field {
    return this.#spec.definition.table.field(name);
  }

  #then(step: (query: TableQuery, place: Place) => unknown): this {
    this.#steps.push(step);
    return this;
  }

  #aggregate(
    name: string,
    field: Field,
    alias: string,
    read = (stored: unknown): unknown => field.read(stored),
  ): never {
    this.#readers.set(alias, read);
    return this.#then((query, { db, table }) =>
      query.addSelect(db.kysely.fn.agg(name, [`${table}.${field.name}`] as never).as(alias)),
    ) as never;
  }

  #build(): TableQuery {
    const { query, place } = buildRows(this.#spec);
    if (this.#steps.length === 0)
      throw invalidQuery('groupBy() has no column and selects nothing.', 'Add selectCount() or the like.');
    for (const step of this.#steps) step(query, place);
    return query;
  }

  #read(rows: Row[]): Result[] {
    for (const row of rows) for (const [name, read] of this.#readers) row[name] = read(row[name]);
    return rows as Result[];
  }
}
