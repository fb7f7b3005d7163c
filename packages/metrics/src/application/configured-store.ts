import {
  DatabaseConnections,
  MetricsStore,
  TenonError,
  type Application,
  type Database,
  type MigrationSource,
} from '@tenonjs/contracts';
import type { MetricsConfig } from '../metrics-config.js';
import { createTables, dropTables, tablesOf } from '../stores/database/tables.js';

/** Undefined for this process's memory. Nothing is loaded or opened before the first flush. */
export function configuredStore(
  app: Application,
  config: MetricsConfig,
): (() => Promise<MetricsStore>) | undefined {
  const { store, prefix } = config;
  if (store === 'memory') return undefined;
  if (!app.has(store === 'custom' ? MetricsStore : DatabaseConnections)) {
    throw new TenonError('E_NOT_CONFIGURED', `The metrics store is ${store}, but the application has none.`, {
      hint:
        store === 'custom' ? "Bind MetricsStore in a provider's register()." : 'Add DatabaseServiceProvider.',
    });
  }
  if (store === 'custom') return () => app.makeAsync(MetricsStore);
  tablesOf(prefix);
  return async () => {
    const { databaseStore } = await import('../stores/database.js');
    return databaseStore({ db: app.make(DatabaseConnections).connection(config.connection), prefix });
  };
}

export function metricsMigrations(
  app: Application,
  { store, prefix, connection }: MetricsConfig,
): MigrationSource {
  if (store !== 'database') return { migrations: [] };
  const step = (change: typeof createTables) => async (given: Database) => {
    const db = connection ? app.make(DatabaseConnections).connection(connection) : given;
    // On SQLite the store makes the tables in a file of its own.
    if (db.dialect === 'sqlite') return;
    const { runOn } = await import('../stores/database/sql-link.js');
    await change(runOn(db), tablesOf(prefix), db.dialect);
  };
  const name = `0001_01_01_000000_create_${prefix}tables${connection ? `_on_${connection}` : ''}`;
  return { migrations: [{ name, up: step(createTables), down: step(dropTables) }] };
}
