import type { DeleteQueryBuilder, SqlBool } from 'kysely';
import { scaleDecimal } from '../decimal.js';
import type { Row } from '../driver.js';
import { invalidQuery, show } from '../errors.js';
import { kysely } from '../load-kysely.js';
import { combine } from './conditions.js';
import { checkName, eb, reference } from './operands.js';
import type { QueryHost } from './query-host.js';
import { buildSelect, type SelectState } from './select-state.js';
import { writtenColumns, writtenValue } from './written-values.js';

/** Updates and deletes have these clauses in common. */
type Change = DeleteQueryBuilder<Record<string, Row>, string, unknown>;

export async function updateRows(host: QueryHost, state: SelectState, values: unknown): Promise<number> {
  const columns = writtenColumns(values);
  if (columns.length === 0) throw invalidQuery('update() was given no value.', 'Give at least one column.');
  const assignments = Object.fromEntries(
    columns.map((column) => [column, writtenValue((values as Row)[column])]),
  );
  return run(host, state, host.engine.updateTable(state.table).set(assignments) as unknown as Change);
}

export async function addTo(
  host: QueryHost,
  state: SelectState,
  [column, sign, amount]: readonly [string, '+' | '-', string | number | bigint],
  values: object,
): Promise<number> {
  if (typeof amount === 'object' || !scaleDecimal(amount, 0)) {
    throw invalidQuery(
      `${show(amount)} cannot be added to "${column}".`,
      'Give a number, or a decimal as text.',
    );
  }
  return updateRows(host, state, { ...values, [checkName(column)]: eb()(reference(column), sign, amount) });
}

export function deleteRows(host: QueryHost, state: SelectState): Promise<number> {
  return run(host, state, host.engine.deleteFrom(state.table) as Change);
}

async function run(host: QueryHost, state: SelectState, change: Change): Promise<number> {
  const { joins, groups, having, offset, distinct, lock } = state;
  if (joins.length + groups.length + having.length > 0 || offset !== undefined || distinct || lock?.wait) {
    const message =
      'An update or a delete cannot have a join, groups, an offset, distinct() or options of a lock.';
    throw invalidQuery(message, 'Choose the rows with whereIn() or whereExists() and a subquery.');
  }
  const result = await host.runner.execute(restrict(host, state, change).compile());
  return Number(result.numAffectedRows);
}

function restrict(host: QueryHost, state: SelectState, change: Change): Change {
  const where = combine(state.where);
  let restricted = where ? change.where(where) : change;
  if (state.limit === undefined) return restricted;
  const { sql } = kysely();
  if (host.dialect === 'mysql') {
    for (const { by, direction } of state.orders) restricted = restricted.orderBy(reference(by), direction);
    return restricted.limit(sql.lit(state.limit));
  }
  // The others have no limit here, so the rows are chosen by their physical address.
  const address = sql.raw(host.dialect === 'sqlite' ? '_rowid_' : 'tableoid, ctid');
  const chosen = buildSelect(host, { ...state, columns: [address], lock: { mode: 'update' } });
  return restricted.where(sql<SqlBool>`(${address}) in ${chosen}`);
}
