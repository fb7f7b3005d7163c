import type { AliasedExpression, Expression, SelectQueryBuilder } from 'kysely';
import type { Row } from '../driver.js';
import { kysely } from '../load-kysely.js';
import { combine, type Branches } from './conditions.js';
import type { Condition } from './operands.js';
import type { QueryHost } from './query-host.js';
import type { Direction } from './types.js';

export type Select = SelectQueryBuilder<Record<string, Row>, string, Row>;

export type SelectItem = string | AliasedExpression<unknown, string> | Expression<unknown>;

export interface Join {
  readonly kind: 'innerJoin' | 'leftJoin' | 'rightJoin' | 'crossJoin';
  readonly table: string;
  readonly on?: Condition | undefined;
}

export interface Order {
  readonly by: string | Expression<unknown>;
  /** Absent when it is part of raw SQL. */
  readonly direction?: Direction;
}

export interface RowLock {
  readonly mode: 'update' | 'share';
  readonly wait?: 'skip locked' | 'nowait' | undefined;
}

/** Everything that a query has been told. It is never changed, so variants of a query are cheap. */
export interface SelectState {
  readonly table: string;
  readonly where: Branches;
  readonly columns: readonly SelectItem[];
  readonly joins: readonly Join[];
  readonly groups: readonly Expression<unknown>[];
  readonly having: Branches;
  readonly orders: readonly Order[];
  readonly distinct?: boolean;
  readonly limit?: number | undefined;
  readonly offset?: number | undefined;
  readonly lock?: RowLock | undefined;
}

export function buildSelect({ engine, dialect }: QueryHost, state: SelectState): Select {
  const { sql } = kysely();
  let query = engine.selectFrom(state.table) as Select;
  for (const { kind, table, on } of state.joins) {
    const joined =
      kind === 'crossJoin'
        ? query.crossJoin(table)
        : query[kind as 'innerJoin'](table, (join) => join.on(on!));
    query = joined;
  }
  if (state.columns.length === 0) query = query.selectAll();
  for (const item of state.columns) {
    if (item === '*') query = query.selectAll();
    else if (typeof item === 'string' && item.endsWith('.*')) query = query.selectAll(item.slice(0, -2));
    else query = query.select(item as string);
  }
  if (state.distinct) query = query.distinct();
  const where = combine(state.where);
  if (where) query = query.where(where);
  if (state.groups.length > 0) query = query.groupBy(state.groups);
  const having = combine(state.having);
  if (having) query = query.having(having);
  for (const { by, direction } of state.orders) {
    const term = typeof by === 'string' ? engine.dynamic.ref(by) : by;
    query = direction ? query.orderBy(term, direction) : query.orderBy(term);
  }
  // SQLite and MySQL have no offset without a limit.
  const limit = state.limit ?? (state.offset === undefined ? undefined : Number.MAX_SAFE_INTEGER);
  if (limit !== undefined) query = query.limit(sql.lit(limit));
  if (state.offset !== undefined) query = query.offset(state.offset);
  // A transaction on SQLite already holds the only write lock.
  if (state.lock && dialect !== 'sqlite') {
    const { mode, wait = '' } = state.lock;
    const clause = mode === 'share' && dialect === 'mysql' ? 'lock in share mode' : `for ${mode}`;
    query = query.modifyEnd(sql.raw(`${clause} ${wait}`.trim()));
  }
  return query;
}

export async function fetchRows(host: QueryHost, state: SelectState): Promise<Row[]> {
  return (await host.runner.execute(buildSelect(host, state).compile())).rows;
}

/** Adds a condition that holds whatever `or` the caller's own conditions have. */
export function narrowed(state: SelectState, condition: Condition): SelectState {
  const existing = combine(state.where);
  return { ...state, where: [existing ? [existing, condition] : [condition]] };
}

/** The name under which a column appears in a row. */
export function resultName(column: string): string {
  return column.includes(' as ')
    ? column.split(' as ')[1]!.trim()
    : column.slice(column.lastIndexOf('.') + 1);
}
