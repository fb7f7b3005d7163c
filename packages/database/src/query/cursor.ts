import { isDate, isUint8Array } from 'node:util/types';
import { TenonError } from '@tenonjs/contracts';
import { toScalar } from '../values.js';

export interface Cursor {
  readonly isBackward: boolean;
  /** The ordered columns' values in the row that the page starts after. */
  readonly values: readonly unknown[];
}

const VERSION = 1;
const LONGEST_CURSOR = 8192;

export function encodeCursor({ isBackward, values }: Cursor, order: string): string {
  const items = values.map((value) => {
    if (typeof value === 'bigint') return ['bigint', String(value)];
    if (isDate(value)) return ['date', value.toISOString()];
    return isUint8Array(value) ? ['bytes', Buffer.from(value).toString('base64')] : value;
  });
  return Buffer.from(JSON.stringify([VERSION, order, isBackward, items])).toString('base64url');
}

/** `order` names the columns and directions, so that a cursor of another listing is refused. */
export function decodeCursor(text: unknown, order: string, length: number): Cursor {
  try {
    if (typeof text !== 'string' || text.length > LONGEST_CURSOR) throw new Error('It is no short text.');
    const [version, madeFor, isBackward, items] = JSON.parse(
      Buffer.from(text, 'base64url').toString(),
    ) as unknown[];
    if (version !== VERSION || madeFor !== order || !Array.isArray(items) || items.length !== length) {
      throw new Error('It was made for another order.');
    }
    return { isBackward: isBackward === true, values: items.map((item) => toScalar(decodeItem(item))) };
  } catch (cause) {
    throw invalidCursor(cause);
  }
}

export function invalidCursor(cause: unknown): TenonError {
  return new TenonError('E_CURSOR_INVALID', 'The cursor is not one that this listing gave.', {
    hint: 'Pass next_cursor or prev_cursor unchanged, or no cursor for the first page.',
    status: 400,
    cause,
  });
}

function decodeItem(item: unknown): unknown {
  if (typeof item !== 'object') return item;
  const [type, text] = item as [unknown, unknown];
  if (typeof text === 'string') {
    if (type === 'bigint') return BigInt(text);
    if (type === 'date') return new Date(text);
    if (type === 'bytes') return Buffer.from(text, 'base64');
  }
  throw new Error('It holds an unknown kind of value.');
}
