import { TenonError } from '@tenonjs/contracts';
import { driverError, type DriverErrorCode } from '../../errors.js';

const CODES: readonly (readonly [RegExp, DriverErrorCode])[] = [
  [/^SQLITE_BUSY/, 'E_LOCK_TIMEOUT'],
  [/^SQLITE_CONSTRAINT_(?:UNIQUE|PRIMARYKEY|ROWID)/, 'E_UNIQUE_VIOLATION'],
  // A restricting key is reported as a trigger.
  [/^SQLITE_CONSTRAINT_\w+ FOREIGN KEY/, 'E_FOREIGN_KEY_VIOLATION'],
  [/^SQLITE_CONSTRAINT_NOTNULL|^\w+ Cannot add a NOT NULL column/, 'E_NOT_NULL_VIOLATION'],
  [
    /^SQLITE_(?:CONSTRAINT_CHECK|CONSTRAINT_DATATYPE|MISMATCH|TOOBIG)|^\w+ integer overflow/,
    'E_VALUE_REFUSED',
  ],
  [/^\w+ no such table/, 'E_TABLE_MISSING'],
  [/^\w+ (?:no such column|table .* has no column named)/, 'E_COLUMN_MISSING'],
];

export function sqliteError(cause: unknown, sql?: string): TenonError {
  if (cause instanceof TenonError) return cause;
  const { code, message } = cause as { code?: string; message?: string };
  const found = CODES.find(([pattern]) => pattern.test(`${code} ${message}`));
  return driverError(found?.[1] ?? 'E_QUERY_FAILED', cause, sql);
}
