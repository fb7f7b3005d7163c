import type { AliasableExpression } from 'kysely';
import { invalidQuery } from '../errors.js';
import { kysely } from '../load-kysely.js';
import { eb, reference } from './operands.js';
import type { QueryHost } from './query-host.js';
import { buildSelect, fetchRows, resultName, type SelectState } from './select-state.js';

type Aggregate = 'count' | 'sum' | 'avg' | 'min' | 'max';

export function aggregateOf(name: Aggregate, column?: string): AliasableExpression<unknown> {
  return name === 'count' && column === undefined
    ? eb().fn.countAll()
    : eb().fn.agg(name, [reference(column)]);
}

/** Aggregates the rows that the query gives, so its limit and `distinct` count. */
export async function aggregate(
  host: QueryHost,
  state: SelectState,
  name: Aggregate,
  column?: string,
): Promise<unknown> {
  const isGrouped = state.groups.length > 0 || state.having.length > 0;
  const isSliced = state.limit !== undefined || state.offset !== undefined;
  if (isGrouped && column !== undefined) {
    throw invalidQuery(
      `${name}() gives one value, but the query has groups.`,
      'Use selectSum() or selectRaw() with get().',
    );
  }
  const selection = (of?: string): ReturnType<AliasableExpression<unknown>['as']> => {
    // MySQL rounds an average to four more places than its column has.
    const widened = name === 'avg' && host.dialect === 'mysql';
    const value = widened ? eb().fn.avg(eb()(reference(of), '*', kysely().sql`1e0`)) : aggregateOf(name, of);
    return value.as('value');
  };
  if (!isGrouped && !isSliced && !state.distinct && !state.lock) {
    return (await fetchRows(host, { ...state, columns: [selection(column)], orders: [] }))[0]?.value;
  }

  let { columns } = state;
  if (column !== undefined && !(state.distinct && columns.length > 0)) columns = [column];
  // A derived table cannot have two columns of one name, as a join's `*` may.
  else if (!state.distinct && (columns.length === 0 || !isGrouped)) columns = [eb().lit(1).as('one')];
  const rows = buildSelect(host, { ...state, columns, orders: isSliced && column ? state.orders : [] });
  const outer = host.engine
    .selectFrom(rows.as('found'))
    .select(selection(column && resultName(column)) as never);
  return (await host.runner.execute(outer.compile())).rows[0]?.value;
}

export async function countRows(host: QueryHost, state: SelectState, column?: string): Promise<number> {
  return Number(await aggregate(host, state, 'count', column === '*' ? undefined : column));
}
