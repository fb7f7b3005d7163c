import { DatabaseConnections, type Application, type MigrationSource } from '@tenonjs/contracts';
import type { DriverConfig } from '@tenonjs/contracts/support';
import type { SqlLink } from './drivers/database/sql-link.js';

/**
 * The channel makes its table at the first line. This makes it earlier, for a database user who may not
 * change the schema later, and for tests, which run inside a transaction.
 */
export function logMigrations(app: Application, channel: DriverConfig): MigrationSource {
  const { connection, table = 'app_logs' } = channel as { connection?: string; table?: string };

  async function withLink(
    work: (link: SqlLink, dialect: 'mysql' | 'postgres') => Promise<unknown>,
  ): Promise<void> {
    const db = app.make(DatabaseConnections).connection(connection || undefined);
    // There the table is in a file of its own.
    if (db.dialect === 'sqlite') return;
    const { openLink } = await import('./drivers/database/sql-link.js');
    await work(await openLink(db), db.dialect);
  }

  return {
    migrations: [
      {
        name: '0001_01_01_000000_create_app_logs_table',
        async up() {
          const { ensureTable } = await import('./drivers/database/log-schema.js');
          await withLink((link, dialect) => ensureTable(link, dialect, table));
        },
        down: () => withLink((link) => link.change(`drop table if exists "${table}"`)),
      },
    ],
  };
}
