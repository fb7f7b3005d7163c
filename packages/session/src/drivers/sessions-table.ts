import { TenonError, type Database } from '@tenonjs/contracts';
import { importPeer } from '@tenonjs/contracts/support';
import type { Kysely } from 'kysely';
import { invalidOption } from '../errors.js';

export function tableName(table: unknown = 'sessions'): string {
  if (typeof table === 'string' && /^[a-z_]\w{0,49}$/i.test(table)) return table;
  throw invalidOption('table', 'a name of up to 50 letters, digits and underscores');
}

export async function createSessionsTable(db: Database, table: string): Promise<void> {
  const { sql } = await importPeer('kysely', () => import('kysely'));
  const engine = db.kysely as Kysely<unknown>;
  const isMysql = db.dialect === 'mysql';
  const catalogue =
    db.dialect === 'sqlite'
      ? sql<{ name: string }>`select name from pragma_table_info(${table})`
      : sql<{ name: string }>`select column_name as name from information_schema.columns
          where table_name = ${table} and table_schema = ${isMysql ? sql`database()` : sql`current_schema()`}`;
  const columns = (await catalogue.execute(engine)).rows.map((row) => row.name);
  if (['id', 'payload', 'version', 'expires_at'].every((name) => columns.includes(name))) return;
  if (columns.length > 0) {
    throw new TenonError(
      'E_SESSION_TABLE_TAKEN',
      `The table ${table} exists, but it is not for Tenon's sessions.`,
      {
        hint: 'Give the sessions another one with the table option.',
      },
    );
  }
  await engine.schema
    .createTable(table)
    .addColumn('id', 'varchar(64)', (column) => column.notNull().primaryKey())
    .addColumn('payload', isMysql ? sql`longtext character set utf8mb4` : 'text', (column) =>
      column.notNull(),
    )
    .addColumn('version', 'varchar(32)', (column) => column.notNull())
    .addColumn('expires_at', 'bigint', (column) => column.notNull())
    .execute();
  await engine.schema.createIndex(`${table}_expiry`).on(table).column('expires_at').execute();
}

export function dropSessionsTable(db: Database, table: string): Promise<void> {
  return (db.kysely as Kysely<unknown>).schema.dropTable(table).ifExists().execute();
}
