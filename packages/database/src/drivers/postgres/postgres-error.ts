import type { DriverErrorCode } from '../../errors.js';

const CODES: readonly (readonly [RegExp, DriverErrorCode])[] = [
  [/^23505/, 'E_UNIQUE_VIOLATION'],
  [/^(?:23503|23001|2BP01)/, 'E_FOREIGN_KEY_VIOLATION'],
  [/^23502/, 'E_NOT_NULL_VIOLATION'],
  [/^(?:23514|22)/, 'E_VALUE_REFUSED'],
  [/^42P01/, 'E_TABLE_MISSING'],
  [/^42703/, 'E_COLUMN_MISSING'],
  [/^(?:40P01|40001)/, 'E_DEADLOCK'],
  [/^55P03/, 'E_LOCK_TIMEOUT'],
  [/^25P02/, 'E_TRANSACTION_ABORTED'],
];

export function postgresErrorCode(error: unknown): DriverErrorCode {
  const { code = '', severity } = error as { code?: string; severity?: string };
  // Without a severity it comes from the socket, not from the server.
  if (severity === undefined || /^(?:57P0|25P03)/.test(code)) return 'E_CONNECTION_LOST';
  return CODES.find(([pattern]) => pattern.test(code))?.[1] ?? 'E_QUERY_FAILED';
}
