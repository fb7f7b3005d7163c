import type { Application, Database, MigrationSource } from '@tenonjs/contracts';
import { databaseNamed, type CacheConfig } from './cache-manager.js';
import { createTable, sqlRunner, tableName, type CacheDatabase } from './drivers/database/cache-table.js';

export interface TablePlace {
  /** Of its migration. */
  readonly name: string;
  readonly table: string;
  readonly connection: string | undefined;
}

/** Each table that the config names, so a store that is added later gets a migration of its own. */
export function tablePlaces(config: CacheConfig): TablePlace[] {
  const places = new Map<string, TablePlace>();
  for (const entry of Object.values(config.stores)) {
    if (entry.driver !== 'database') continue;
    const table = tableName(entry.table);
    const connection = (entry.connection || undefined) as string | undefined;
    const name = `0001_01_01_000000_create_${table}_table${connection ? `_on_${connection}` : ''}`;
    places.set(name, { name, table, connection });
  }
  return [...places.values()];
}

export function cacheMigrations(config: CacheConfig, app: Application): MigrationSource {
  return {
    migrations: tablePlaces(config).map(({ name, table, connection }) => {
      const target = (db: Database): CacheDatabase =>
        (connection ? databaseNamed(app, connection) : db) as CacheDatabase;
      return {
        name,
        up: (db) => createTable(sqlRunner(target(db)), target(db).dialect, table),
        async down(db) {
          await sqlRunner(target(db))(`drop table if exists "${table}"`);
        },
      };
    }),
  };
}
