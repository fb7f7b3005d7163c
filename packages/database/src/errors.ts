import { TenonError } from '@tenonjs/contracts';

const DRIVER_HINTS = {
  E_UNIQUE_VIOLATION: 'A row with this key exists. Use upsert() or insertOrIgnore() if that is expected.',
  E_FOREIGN_KEY_VIOLATION: 'Create the parent row first, or remove the rows that refer to it.',
  E_NOT_NULL_VIOLATION: 'Give the column a value, or make it nullable() or give it a default().',
  E_VALUE_REFUSED: "Check the value against the column's type, size and constraints.",
  E_TABLE_MISSING: 'Check the name, and run the migrations: tenon migrate.',
  E_COLUMN_MISSING: 'Check the name, and run the migrations: tenon migrate.',
  E_DEADLOCK: 'The transaction was undone. Have it run again with db.transaction(work, { attempts: 3 }).',
  E_LOCK_TIMEOUT: 'Another transaction held the lock for too long. Keep transactions short.',
  E_TRANSACTION_ABORTED:
    'An earlier statement failed. To carry on after a failure, wrap that statement in a nested transaction().',
  E_CONNECTION_LOST:
    'The next query opens a new connection. A write that was under way may have been applied.',
  E_DATABASE_UNREACHABLE: "Check that the database is there, and the connection's settings and credentials.",
  E_QUERY_FAILED: "The cause holds the driver's own error.",
};

export type DriverErrorCode = keyof typeof DRIVER_HINTS;

export function shorten(text: string, length = 300): string {
  return text.length > length ? `${text.slice(0, length)}...` : text;
}

/** Shows the SQL and leaves out the bound values. */
export function driverError(code: DriverErrorCode, cause: unknown, sql?: string): TenonError {
  const message = sql === undefined ? reasonOf(cause) : `${reasonOf(cause)} (SQL: ${shorten(sql)})`;
  return new TenonError(code, message, { hint: DRIVER_HINTS[code], cause });
}

export function unreachable(target: string, cause: unknown, hint?: string): TenonError {
  return new TenonError('E_DATABASE_UNREACHABLE', `Cannot open ${target}: ${reasonOf(cause)}`, {
    hint: hint ?? DRIVER_HINTS.E_DATABASE_UNREACHABLE,
    cause,
  });
}

export function transactionAborted(cause?: unknown): TenonError {
  const reason = cause === undefined ? 'a statement in it failed.' : reasonOf(cause);
  return new TenonError('E_TRANSACTION_ABORTED', `The database rolled the transaction back: ${reason}`, {
    hint: DRIVER_HINTS.E_TRANSACTION_ABORTED,
    cause,
  });
}

export function rolledBack(): TenonError {
  return new TenonError(
    'E_TRANSACTION_ROLLED_BACK',
    'This work belongs to a transaction that has rolled back.',
    {
      hint: 'Await everything that a transaction starts. Work that must outlive it goes in db.outsideTransaction().',
    },
  );
}

export function closed(): TenonError {
  return new TenonError('E_DATABASE_CLOSED', 'The database connection is closed.', {
    hint: 'Finish the queries before close(), or create a new connection.',
  });
}

export function invalidQuery(message: string, hint: string): TenonError {
  return new TenonError('E_QUERY_INVALID', message, { hint });
}

export function invalidSchema(message: string, hint: string): TenonError {
  return new TenonError('E_SCHEMA_INVALID', message, { hint });
}

export function invalidOption(message: string, hint: string): TenonError {
  return new TenonError('E_OPTION_INVALID', message, { hint });
}

export function unsupported(message: string, hint: string): TenonError {
  return new TenonError('E_DIALECT_UNSUPPORTED', message, { hint });
}

/** A value as a message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value, 60));
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | null | undefined)?.code;
}

export function reasonOf(error: unknown): string {
  // A refused connection to a name with two addresses has a code and an empty message.
  const { message, code } = Object(error) as { message?: string; code?: string };
  return message || code || String(error);
}
