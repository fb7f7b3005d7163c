import { isUint8Array } from 'node:util/types';
import { formatInstant, toScalar, ValueList } from '../../values.js';

export type SqliteValue = string | number | bigint | null | Uint8Array;

/** libsql aborts the process on a boolean, and binds every number as a double. */
export function toSqliteValue(given: unknown): SqliteValue {
  if (given instanceof ValueList) return `[${given.values.map(toJsonItem).join(',')}]`;
  const value = toScalar(given);
  switch (typeof value) {
    case 'string':
      return value;
    case 'number':
      return Number.isSafeInteger(value) ? BigInt(value) : value;
    case 'boolean':
      return value ? 1n : 0n;
    case 'bigint':
      // Past 64 bits it is no SQLite integer. As text it keeps its digits.
      return BigInt.asIntN(64, value) === value ? value : String(value);
    default:
      return value === null || isUint8Array(value) ? value : formatInstant(value);
  }
}

function toJsonItem(item: unknown): string {
  const value = toSqliteValue(item);
  if (isUint8Array(value)) return `"${Buffer.from(value).toString('hex')}"`;
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}
