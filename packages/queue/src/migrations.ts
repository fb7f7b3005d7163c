import type { Application, Database, MigrationSource } from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { databaseNamed, outboxConnections } from './configured-databases.js';
import { createTable, tableNames, type QueueDatabase, type TableNames } from './drivers/database-tables.js';
import { connectionsOf } from './laravel-config.js';
import { invalidOption } from './option-checks.js';
import type { QueueConfig } from './queue-manager.js';

export interface QueueTable {
  readonly kind: 'jobs' | 'failed' | 'outbox';
  /** `jobs` or `failed_jobs` by default. The outbox is always `job_outbox`. */
  readonly table?: string | undefined;
  /** The application's database connection, when it is not the one that is being migrated. */
  readonly connection?: string | undefined;
}

interface TableMigration {
  up(schema: unknown, db: Database): Promise<void>;
  down(schema: unknown, db: Database): Promise<void>;
}

/** A migration for one of the queue's tables. */
export function queueTableMigration(table: QueueTable): TableMigration {
  refuseUnknownOptions('queueTableMigration()', table, [
    'kind',
    'connection',
    ...(table.kind === 'outbox' ? [] : ['table']),
  ]);
  if (!['jobs', 'failed', 'outbox'].includes(table.kind)) {
    throw invalidOption('kind', table.kind, 'jobs, failed or outbox');
  }
  return migrationOf(table, () => currentContext().app);
}

/** Every table that the config needs, by the name of its migration. One that is added later gets its own. */
export function configuredTables(config: QueueConfig): Map<string, QueueTable> {
  const tables: QueueTable[] = [];
  for (const entry of Object.values(connectionsOf(config))) {
    if (entry.driver === 'memory' || entry.driver === 'sync') continue;
    const isOnTables = entry.driver === 'database';
    const own = isOnTables && typeof entry.connection === 'string' ? entry.connection : undefined;
    if (isOnTables) {
      const { jobs, failed } = tableNames({ table: entry.table, failedTable: entry.failedTable });
      tables.push(
        { kind: 'jobs', table: jobs, connection: own },
        { kind: 'failed', table: failed, connection: own },
      );
    }
    for (const connection of outboxConnections(entry)) {
      if (!isOnTables || connection !== own) tables.push({ kind: 'outbox', connection });
    }
  }
  return new Map(
    tables.map((table) => {
      const place = table.connection === undefined ? '' : `_on_${table.connection}`;
      return [`0001_01_01_000000_create_${namesOf(table)[table.kind]}_table${place}`, table];
    }),
  );
}

export function queueMigrations(config: QueueConfig, app: Application): MigrationSource {
  return {
    migrations: Array.from(configuredTables(config), ([name, table]) => {
      const migration = migrationOf(table, () => app);
      return { name, up: (db) => migration.up(undefined, db), down: (db) => migration.down(undefined, db) };
    }),
  };
}

function migrationOf(table: QueueTable, app: () => Application | undefined): TableMigration {
  const { kind, connection } = table;
  const names = namesOf(table);
  const place = (db: Database): QueueDatabase =>
    connection === undefined ? (db as QueueDatabase) : databaseNamed(app(), connection);
  return {
    up: (_schema, db) => createTable(place(db), names, kind),
    down: (_schema, db) => place(db).kysely.schema.dropTable(names[kind]).ifExists().execute(),
  };
}

function namesOf({ kind, table }: QueueTable): TableNames {
  return tableNames(kind === 'jobs' ? { table } : { failedTable: table });
}
