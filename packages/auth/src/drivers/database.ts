import { TenonError, type Database } from '@tenonjs/contracts';
import { importPeer, refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { ColumnDefinitionBuilder, Kysely } from 'kysely';
import { invalidOption, sqlName } from '../errors.js';
import type { TokenDriver, TokenRecord } from '../token-driver.js';

export interface DatabaseDriverOptions {
  /** A token that is made or revoked in a transaction commits with it. */
  db: Database;
  /** `access_tokens` by default. */
  table?: string | undefined;
}

export interface DatabaseTokenDriver extends TokenDriver {
  /** Creates the table, for use without migrations. Does nothing when it is there. */
  install(): Promise<void>;
}

interface Row {
  hash: string;
  id: string;
  provider: string;
  user_id: string;
  name: string;
  /** A JSON list. */
  abilities: string;
  created_at: number;
  expires_at: number | null;
  last_used_at: number | null;
}

/** Keeps tokens in a table. */
export function databaseDriver(options: DatabaseDriverOptions): DatabaseTokenDriver {
  refuseUnknownOptions('The database token driver', options, ['db', 'table']);
  const db = options.db as Database<Kysely<Record<string, Row>>>;
  if (typeof db?.outsideTransaction !== 'function')
    throw invalidOption('db', 'the result of createDatabase()');
  const table = sqlName('table', options.table ?? 'access_tokens');

  const explain = (cause: { code?: unknown }): never => {
    if (cause.code !== 'E_TABLE_MISSING' && cause.code !== 'E_COLUMN_MISSING') throw cause;
    throw new TenonError(
      'E_TOKENS_NOT_INSTALLED',
      `There is no table ${table} with the columns of access tokens.`,
      {
        hint: "Run tenon migrate, or call the driver's install(). If the name is taken, set the table option.",
        cause,
      },
    );
  };

  return {
    async insert(record) {
      await db.kysely.insertInto(table).values(rowOf(record)).execute().catch(explain);
    },
    async find(hash) {
      const [row] = await db.kysely
        .selectFrom(table)
        .selectAll()
        .where('hash', '=', hash)
        .execute()
        .catch(explain);
      return row && recordOf(row);
    },
    async list(provider, userId) {
      const query = db.kysely
        .selectFrom(table)
        .selectAll()
        .where('provider', '=', provider)
        .where('user_id', '=', userId);
      // MySQL's comparison ignores case and trailing spaces.
      return (await query.execute().catch(explain))
        .filter((row) => row.provider === provider && row.user_id === userId)
        .map(recordOf);
    },
    async remove(hashes) {
      if (hashes.length === 0) return 0;
      const [result] = await db.kysely.deleteFrom(table).where('hash', 'in', hashes).execute().catch(explain);
      return Number(result?.numDeletedRows);
    },
    async touch(hash, now) {
      await db.kysely
        .updateTable(table)
        .set({ last_used_at: now })
        .where('hash', '=', hash)
        .execute()
        .catch(explain);
    },
    async prune(now) {
      const [result] = await db.kysely
        .deleteFrom(table)
        .where('expires_at', '<=', now)
        .execute()
        .catch(explain);
      return Number(result?.numDeletedRows);
    },
    async install() {
      const { sql } = await importPeer('kysely', () => import('kysely'));
      const isMysql = db.dialect === 'mysql';
      const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
      const create = db.kysely.schema
        .createTable(table)
        .ifNotExists()
        .addColumn('hash', 'varchar(64)', (column) => column.notNull().primaryKey())
        .addColumn('id', 'varchar(36)', required)
        .addColumn('provider', 'varchar(255)', required)
        .addColumn('user_id', 'varchar(255)', required)
        .addColumn('name', 'varchar(255)', required)
        .addColumn('abilities', isMysql ? sql`mediumtext` : 'text', required)
        .addColumn('created_at', 'bigint', required)
        .addColumn('expires_at', 'bigint')
        .addColumn('last_used_at', 'bigint')
        // As a constraint, this index on the owner comes with the table in one statement on every dialect.
        .addUniqueConstraint(`${table}_owner`, ['user_id', 'provider', 'id']);
      await (isMysql ? create.modifyEnd(sql`engine = InnoDB character set utf8mb4`) : create).execute();
      // An application's own table of this name is found out now, and not by the first request.
      await db.kysely
        .selectFrom(table)
        .select(['hash', 'provider', 'user_id', 'abilities'])
        .limit(1)
        .execute()
        .catch(explain);
    },
  };
}

function rowOf({ hash, id, provider, name, ...record }: TokenRecord): Row {
  return {
    hash,
    id,
    provider,
    name,
    user_id: record.userId,
    abilities: JSON.stringify(record.abilities),
    created_at: record.createdAt,
    expires_at: record.expiresAt ?? null,
    last_used_at: record.lastUsedAt ?? null,
  };
}

function recordOf(row: Row): TokenRecord {
  return {
    hash: row.hash,
    id: row.id,
    provider: row.provider,
    name: row.name,
    userId: row.user_id,
    abilities: abilitiesIn(row.abilities),
    createdAt: row.created_at,
    expiresAt: row.expires_at ?? undefined,
    lastUsedAt: row.last_used_at ?? undefined,
  };
}

/** A row that was edited into something else grants nothing. */
function abilitiesIn(text: string): string[] {
  try {
    const abilities: unknown = JSON.parse(text);
    return Array.isArray(abilities) ? (abilities as string[]) : [];
  } catch {
    return [];
  }
}
