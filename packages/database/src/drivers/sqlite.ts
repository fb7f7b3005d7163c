import { toMilliseconds, type Duration } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { DatabaseDriver } from '../driver.js';
import { invalidOption, show } from '../errors.js';
import { SqliteDriver } from './sqlite/sqlite-driver.js';

export interface SqliteOptions {
  /** Its folder is created. `':memory:'` gives a private database that is gone once it is closed. */
  filename: string;
  /** How long a write waits for another writer. The default is 30 seconds. */
  lockTimeout?: Duration | undefined;
  /** With `'normal'`, the default, a power cut can undo the last commits. `'full'` waits for the disk each time. */
  synchronous?: 'normal' | 'full' | undefined;
}

export function sqliteDriver(options: SqliteOptions): DatabaseDriver {
  refuseUnknownOptions('The SQLite driver', options ?? {}, ['filename', 'lockTimeout', 'synchronous']);
  const { filename, lockTimeout = 30, synchronous = 'normal' }: Partial<SqliteOptions> = options ?? {};
  // libsql would take a URL for a remote database.
  if (typeof filename !== 'string' || filename === '' || /^(?:file:|[a-z]{2,}:\/\/)/i.test(filename)) {
    throw invalidOption('The SQLite driver needs a filename that is a path.', "Give a path, or ':memory:'.");
  }
  if (synchronous !== 'normal' && synchronous !== 'full') {
    throw invalidOption(`synchronous cannot be ${show(synchronous)}.`, "Use 'normal' or 'full'.");
  }
  return new SqliteDriver({ filename, lockTimeout: toMilliseconds(lockTimeout), synchronous });
}
