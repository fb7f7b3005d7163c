import type { Application, MigrationSource } from '@tenonjs/contracts';
import { createTable, tableNames, type QueueDatabase } from './drivers/database-tables.js';
import { databaseNamed, type QueueConfig } from './queue-manager.js';

/** One migration for each table that the config names, so a connection that is added later gets its own. */
export function queueMigrations(config: QueueConfig, app: Application): MigrationSource {
  const migrations = new Map<string, MigrationSource['migrations'][number]>();
  for (const { driver, connection, table, failedTable } of Object.values(config.connections)) {
    if (driver !== 'database') continue;
    const names = tableNames({ table, failedTable });
    for (const kind of ['jobs', 'failed'] as const) {
      const place = typeof connection === 'string' ? `_on_${connection}` : '';
      const name = `0001_01_01_000000_create_${names[kind]}_table${place}`;
      migrations.set(name, {
        name,
        up: (db) => createTable(place ? databaseNamed(app, connection) : (db as QueueDatabase), names, kind),
        async down(db) {
          const { kysely } = place ? databaseNamed(app, connection) : (db as QueueDatabase);
          await kysely.schema.dropTable(names[kind]).ifExists().execute();
        },
      });
    }
  }
  return { migrations: [...migrations.values()] };
}
