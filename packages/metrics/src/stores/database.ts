import type { Database, MetricsStore } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidOption } from '../errors.js';
import { SqlStore } from './database/sql-store.js';
import { tablesOf } from './database/tables.js';

export interface DatabaseStoreOptions {
  /** Its transactions are never joined, and it is not closed with the metrics. */
  db: Database;
  /** Begins the name of each table. `api_metrics_` by default. */
  prefix?: string | undefined;
}

export interface DatabaseMetricsStore extends MetricsStore {
  /** Creates the tables, for use without migrations. Does nothing when they are there. */
  install(): Promise<void>;
  close(): Promise<void>;
}

/** Keeps metrics in three tables. On SQLite they are in a second file, `<database>-metrics`. */
export function databaseStore(options: DatabaseStoreOptions): DatabaseMetricsStore {
  refuseUnknownOptions('databaseStore()', options, ['db', 'prefix']);
  const { db, prefix } = options;
  if (typeof db?.transaction !== 'function') throw invalidOption('db', db, 'the result of createDatabase()');
  return new SqlStore(db, tablesOf(prefix));
}
