import type { Application, Database, MigrationSource } from '@tenonjs/contracts';
import { batchDatabase, busConfig, type BusConfig } from './bus-config.js';
import { createTables, dropTables, tableNames, type BatchDatabase } from './stores/database-tables.js';

export function migrationName({ table, connection }: BusConfig): string {
  return `0001_01_01_000000_create_${tableNames(table).batches}_table${connection ? `_on_${connection}` : ''}`;
}

export function busMigrations(app: Application): MigrationSource {
  const config = busConfig(app);
  if (config.store !== 'database') return { migrations: [] };
  const names = tableNames(config.table);
  const target = (db: Database): BatchDatabase =>
    config.connection ? batchDatabase(app) : (db as BatchDatabase);
  return {
    migrations: [
      {
        name: migrationName(config),
        up: (db) => createTables(target(db), names),
        down: (db) => dropTables(target(db), names),
      },
    ],
  };
}
