import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Row } from '../driver.js';
import { codeOf, invalidQuery } from '../errors.js';
import { decodeCursor, encodeCursor, invalidCursor } from './cursor.js';
import { defaultKey, keyOf } from './key-chunks.js';
import { compare, eb, type Condition } from './operands.js';
import { pageSize, type PageNumber } from './pagination.js';
import type { QueryHost } from './query-host.js';
import { fetchRows, narrowed, type SelectState } from './select-state.js';
import type { CursorPage, Direction } from './types.js';

export interface CursorOptions {
  cursor?: string | null | undefined;
  perPage?: PageNumber;
}

interface Key {
  readonly by: string;
  readonly direction: Direction;
}

export async function cursorPaginate(
  host: QueryHost,
  state: SelectState,
  options: CursorOptions,
): Promise<CursorPage<Row>> {
  if (typeof options !== 'object' || options === null)
    throw invalidQuery('cursorPaginate() takes options.', 'Give { cursor, perPage }.');
  refuseUnknownOptions('cursorPaginate()', options, ['cursor', 'perPage']);
  const size = pageSize('cursorPaginate()', state, options.perPage);
  const keys = keysOf(state);
  const order = keys.map(({ by, direction }) => `${by} ${direction}`).join();
  const cursor = options.cursor ? decodeCursor(options.cursor, order, keys.length) : undefined;
  const isBackward = cursor?.isBackward ?? false;

  const orders = isBackward ? keys.map(reversed) : keys;
  const ordered = { ...state, orders, limit: size + 1 };
  const rows = await fetchRows(
    host,
    cursor ? narrowed(ordered, after(orders, cursor.values)) : ordered,
  ).catch((error: unknown) =>
    Promise.reject(cursor && codeOf(error) === 'E_VALUE_REFUSED' ? invalidCursor(error) : error),
  );
  const valuesOf = (row: Row): unknown[] => keys.map(({ by }) => keyOf(state, row, by));
  const [last, beyond] = [rows[size - 1], rows[size]];
  const cursorAt = (row: Row | undefined, backward: boolean): string | null =>
    row ? encodeCursor({ isBackward: backward, values: valuesOf(row) }, order) : null;
  if (beyond && cursorAt(beyond, false) === cursorAt(last, false)) {
    throw invalidQuery(
      `Two rows tie in the order "${order}", so a page would skip one.`,
      "End the order with a unique column: orderBy('id').",
    );
  }

  const onward = beyond ? cursorAt(last, isBackward) : null;
  const back = cursor ? cursorAt(rows[0], !isBackward) : null;
  const data = rows.slice(0, size);
  if (isBackward)
    return { data: data.reverse(), meta: { per_page: size, next_cursor: back, prev_cursor: onward } };
  return { data, meta: { per_page: size, next_cursor: onward, prev_cursor: back } };
}

function keysOf(state: SelectState): readonly Key[] {
  if (state.orders.length === 0) return [{ by: defaultKey(state), direction: 'asc' }];
  if (state.orders.every(({ by }) => typeof by === 'string')) return state.orders as readonly Key[];
  throw invalidQuery(
    'cursorPaginate() cannot follow an order that is raw SQL.',
    'Order by columns, or use paginate().',
  );
}

function reversed({ by, direction }: Key): Key {
  return { by, direction: direction === 'asc' ? 'desc' : 'asc' };
}

/** `a >= 1 and (a > 1 or b > 2)`: the first part lets an index find the start of the page. */
function after([key, ...keys]: readonly Key[], [value, ...values]: readonly unknown[]): Condition {
  const operator = key!.direction === 'asc' ? '>' : '<';
  const beyond = compare(key!.by, operator, value);
  if (keys.length === 0) return beyond;
  return eb().and([compare(key!.by, `${operator}=`, value), eb().or([beyond, after(keys, values)])]);
}
