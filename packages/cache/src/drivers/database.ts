import type { Database } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { CacheDriver } from '../driver.js';
import { invalidOption } from '../errors.js';
import { tableName, type CacheDatabase } from './database/cache-table.js';
import { DatabaseDriver } from './database/database-driver.js';

export interface DatabaseDriverOptions {
  /** Its transactions are never joined, and it is not closed with the cache. */
  db: Database;
  /** `cache` by default. */
  table?: string | undefined;
}

export interface DatabaseCacheDriver extends CacheDriver {
  /** Creates the table, for use without migrations. Does nothing when it is there. */
  install(): Promise<void>;
}

/** Keeps entries in a table. On SQLite that table is in a second file, `<database>-cache`. */
export function databaseDriver(options: DatabaseDriverOptions): DatabaseCacheDriver {
  refuseUnknownOptions('The database cache driver', options ?? {}, ['db', 'table']);
  const db = options?.db;
  if (typeof db?.outsideTransaction !== 'function')
    throw invalidOption('db', db, 'the result of createDatabase()');
  return new DatabaseDriver(db as CacheDatabase, tableName(options.table));
}
