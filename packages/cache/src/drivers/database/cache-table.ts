import { TenonError, type Database, type DialectName } from '@tenonjs/contracts';
import type { CompiledQuery, Kysely } from 'kysely';
import { codeOf, invalidOption } from '../../errors.js';

export type CacheDatabase = Database<Kysely<unknown>>;

export interface SqlResult {
  readonly rows: readonly Readonly<Record<string, string>>[];
  readonly changed: number;
}

/** Runs one statement, with `?` for each value and `"` round each name. */
export type RunSql = (sql: string, values?: readonly (string | number | null)[]) => Promise<SqlResult>;

export function tableName(table: unknown = 'cache'): string {
  if (typeof table === 'string' && /^[a-z_]\w{0,49}$/i.test(table)) return table;
  throw invalidOption('table', table, 'a name of up to 50 letters, digits and underscores');
}

/** In whatever transaction is open. It does not import Kysely, which would slow every start-up. */
export function sqlRunner(db: CacheDatabase): RunSql {
  return async (text, parameters = []) => {
    let count = 0;
    const sql =
      db.dialect === 'mysql'
        ? text.replaceAll('"', '`')
        : db.dialect === 'postgres'
          ? text.replaceAll('?', () => `$${++count}`)
          : text;
    const query = { kind: 'RawNode', sqlFragments: [sql], parameters: [] };
    const compiled = { sql, parameters, query, queryId: { queryId: 'cache' } } as CompiledQuery<
      Record<string, string>
    >;
    const { rows, numAffectedRows = 0 } = await db.kysely.executeQuery(compiled);
    return { rows, changed: Number(numAffectedRows) };
  };
}

/**
 * Rows are found and compared only by digests (`id` of the key, `space` of its space, `version` of the
 * value), so neither a key's length nor the table's collation matters.
 */
export async function createTable(run: RunSql, dialect: DialectName, table: string): Promise<void> {
  const text = dialect === 'mysql' ? 'longtext' : 'text';
  const columns = `"id" varchar(64) not null primary key, "space" varchar(64) not null, "key" ${text} not null,
    "value" ${text} not null, "version" varchar(64) not null, "expires_at" bigint`;
  const create = `create table if not exists "${table}"`;
  // An application's own table of this name must be found out before it gets an index.
  await checkTable(run, table, dialect);
  if (dialect === 'mysql') {
    await run(
      `${create} (${columns}, index ("space", "id"), index ("expires_at")) engine = InnoDB character set utf8mb4`,
    );
  } else {
    await run(`${create} (${columns})`);
    await run(`create index if not exists "${table}_space" on "${table}" ("space", "id")`);
    await run(`create index if not exists "${table}_expiry" on "${table}" ("expires_at")`);
  }
}

/** Asks the catalogue, since a failed query would end a migration's transaction on PostgreSQL. */
async function checkTable(run: RunSql, table: string, dialect: DialectName): Promise<void> {
  const schema = dialect === 'mysql' ? 'database()' : 'current_schema()';
  const sql =
    dialect === 'sqlite'
      ? 'select name from pragma_table_info(?)'
      : `select column_name as name from information_schema.columns where table_schema = ${schema} and table_name = ?`;
  const names = (await run(sql, [table])).rows.map((row) => row.name);
  const needed = ['id', 'space', 'key', 'value', 'version', 'expires_at'];
  if (names.length > 0 && !needed.every((name) => names.includes(name))) throw tableTaken(table);
}

/** Turns a missing or foreign table into an error that says what to do, and leaves any other as it is. */
export function explain(cause: unknown, table: string): unknown {
  if (codeOf(cause) === 'E_COLUMN_MISSING') return tableTaken(table);
  if (codeOf(cause) !== 'E_TABLE_MISSING') return cause;
  return new TenonError('E_CACHE_NOT_INSTALLED', `The cache's table ${table} does not exist.`, {
    hint: "Run tenon migrate, or call the driver's install().",
    cause,
  });
}

function tableTaken(table: string): TenonError {
  return new TenonError('E_CACHE_TABLE_TAKEN', `The table ${table} exists, but it is not the cache's.`, {
    hint: 'Give the cache another one with the table option.',
  });
}
