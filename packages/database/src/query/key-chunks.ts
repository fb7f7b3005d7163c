import type { Row } from '../driver.js';
import { invalidQuery } from '../errors.js';
import { checkCount, checkName, compare } from './operands.js';
import type { QueryHost } from './query-host.js';
import { fetchRows, narrowed, resultName, type SelectState } from './select-state.js';

/** The value of an ordered column in a row, under its own name or its alias. */
export function keyOf(state: SelectState, row: Row, column: string): unknown {
  const aliased = state.columns.find((item) => typeof item === 'string' && item.startsWith(`${column} as `));
  const value = row[resultName((aliased as string | undefined) ?? column)];
  if (value !== undefined && value !== null) return value;
  const fault = value === null ? 'is null in a row' : 'is not selected';
  throw invalidQuery(`The key "${column}" ${fault}.`, 'Go by selected columns that are never null.');
}

export function defaultKey(state: SelectState): string {
  if (state.joins.length > 0 && state.columns.length === 0) {
    const hint = "Select the columns, for example select('users.*'), so that no joined id replaces the key.";
    throw invalidQuery('A join that goes by key cannot select every column.', hint);
  }
  return `${resultName(state.table)}.id`;
}

export async function* chunksByKey(
  host: QueryHost,
  state: SelectState,
  size: number,
  key = defaultKey(state),
): AsyncIterable<Row[]> {
  checkCount('The size of a chunk', size, 1);
  if (state.orders.length > 0 || state.offset !== undefined) {
    throw invalidQuery(
      'chunkById() goes in the order of its key.',
      'Remove orderBy() and offset(), or use stream().',
    );
  }
  const ordered: SelectState = { ...state, orders: [{ by: checkName(key), direction: 'asc' }] };
  let next = ordered;
  for (let left = state.limit ?? Infinity; left > 0; left -= size) {
    const rows = await fetchRows(host, { ...next, limit: Math.min(size, left) });
    const last = rows.at(-1);
    if (!last) return;
    // Read before the caller can change the rows.
    const isLast = rows.length < size;
    next = narrowed(ordered, compare(key, '>', keyOf(state, last, key)));
    yield rows;
    if (isLast) return;
  }
}
