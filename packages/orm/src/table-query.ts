import type { Database } from '@tenonjs/contracts';
import type { AliasedExpression, Expression, Kysely, RawBuilder } from 'kysely';
import type { Row } from './row.js';

export type Operator = '=' | '!=' | '<>' | '<' | '<=' | '>' | '>=' | 'like' | 'not like';

export type Direction = 'asc' | 'desc';

export interface PageOptions {
  page?: number | string | null | undefined;
  perPage?: number | string | null | undefined;
}

export interface CursorOptions extends Pick<PageOptions, 'perPage'> {
  cursor?: string | null | undefined;
}

export interface Page<Item> {
  data: Item[];
  meta: Record<'page' | 'per_page' | 'total' | 'last_page', number>;
}

export interface CursorPage<Item> {
  data: Item[];
  meta: { per_page: number } & Record<'next_cursor' | 'prev_cursor', string | null>;
}

export interface LockOptions {
  skipLocked?: boolean;
  noWait?: boolean;
}

export type Selection = string | AliasedExpression<unknown, string>;

type Group = (group: TableConditions) => unknown;

/** The conditions of `db.table()` that models are built on. */
export interface TableConditions {
  where(
    ...condition:
      | [column: string, operator: Operator, value: unknown]
      | [subject: Expression<unknown>, operator: Operator, value: unknown]
      | [group: Group]
  ): unknown;
  orWhere(...condition: [group: Group]): unknown;
  whereNot(...condition: [group: Group]): unknown;
  whereIn(column: string, values: Iterable<unknown> | Expression<unknown>): unknown;
  whereColumn(...columns: [first: string, operator: Operator, second: string]): unknown;
  whereLike(column: string, pattern: string): unknown;
  whereExists(query: Expression<unknown>): unknown;
  whereRaw(sql: string, bindings?: readonly unknown[]): unknown;
}

/** The part of the builder of `@tenonjs/database` that models use, so that SQL is written in one place. */
export interface TableQuery extends TableConditions, Expression<unknown> {
  addSelect(...items: Selection[]): unknown;
  selectRaw(sql: string, bindings?: readonly unknown[]): unknown;
  distinct(): unknown;
  join(table: string, ...on: [first: string, operator: Operator, second: string]): unknown;
  leftJoin(table: string, ...on: [first: string, operator: Operator, second: string]): unknown;
  groupBy(...columns: (string | Expression<unknown>)[]): unknown;
  having(...condition: [subject: string, operator: Operator, value: unknown]): unknown;
  orderBy(column: string | Expression<unknown>, direction?: Direction): unknown;
  orderByRaw(sql: string, bindings?: readonly unknown[]): unknown;
  limit(count: number): unknown;
  offset(count: number): unknown;
  lockForUpdate(options?: LockOptions): unknown;
  sharedLock(options?: LockOptions): unknown;
  as(alias: string): AliasedExpression<unknown, string>;
  toSql(): { sql: string; bindings: readonly unknown[] };
  get(): Promise<Row[]>;
  exists(): Promise<boolean>;
  count(column?: string): Promise<number>;
  sum(column: string): Promise<unknown>;
  avg(column: string): Promise<number | null>;
  min(column: string): Promise<unknown>;
  max(column: string): Promise<unknown>;
  paginate(options?: PageOptions): Promise<Page<Row>>;
  cursorPaginate(options?: CursorOptions): Promise<CursorPage<Row>>;
  stream(): AsyncIterable<Row>;
  insert(rows: readonly Row[]): Promise<void>;
  upsert(rows: readonly Row[], uniqueBy: readonly string[], update?: readonly string[]): Promise<void>;
  update(values: Row): Promise<number>;
  increment(column: string, amount: number | bigint | string, values?: Row): Promise<number>;
  decrement(column: string, amount: number | bigint | string, values?: Row): Promise<number>;
  delete(): Promise<number>;
}

/** What a connection of `@tenonjs/database` has beyond the `Database` contract. */
export interface Connection extends Database<Kysely<Record<string, Row>>> {
  table(name: string): TableQuery;
  raw(sql: string, bindings?: readonly unknown[]): RawBuilder<unknown>;
}

/** A Kysely expression, such as `db.raw(...)` or a query of `db.table()`. */
export function isExpression(value: unknown): value is Expression<unknown> {
  return typeof value === 'object' && typeof (value as Row | null)?.toOperationNode === 'function';
}
