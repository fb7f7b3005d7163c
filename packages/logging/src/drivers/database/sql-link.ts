import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '@tenonjs/contracts';
import { importPeer } from '@tenonjs/contracts/support';
import type { CompiledQuery, Kysely } from 'kysely';
import type Libsql from 'libsql';

export type SqlValue = string | number | null;
export type SqlRow = Readonly<Record<string, unknown>>;

/** Statements have `?` for each value and `"` round each name. */
export interface SqlLink {
  select(sql: string, values?: readonly SqlValue[]): Promise<SqlRow[]>;
  /** Gives the number of rows that changed. */
  change(sql: string, values?: readonly SqlValue[]): Promise<number>;
  close(): void;
}

const BUSY_ATTEMPTS = 500;

export async function openLink(db: Database): Promise<SqlLink> {
  const main = linkThrough(db as Database<Kysely<unknown>>);
  if (db.dialect !== 'sqlite') return main;
  // SQLite has one writer, so in the application's file the log would compete with every transaction.
  const [{ file } = {}] = await main.select("select file from pragma_database_list where name = 'main'");
  const { default: Connection } = await importPeer('libsql', () => import('libsql'));
  return linkToFile(new Connection(typeof file === 'string' && file ? `${file}-logs` : ':memory:'));
}

function linkThrough({ dialect, kysely }: Database<Kysely<unknown>>): SqlLink {
  function execute(
    text: string,
    parameters: readonly SqlValue[] = [],
  ): ReturnType<typeof kysely.executeQuery> {
    let sql = dialect === 'mysql' ? text.replaceAll('"', '`') : text;
    if (dialect === 'postgres')
      sql = sql.split('?').reduce((start, part, index) => `${start}$${index}${part}`);
    const query = { kind: 'RawNode', sqlFragments: [sql], parameters: [] };
    return kysely.executeQuery({ sql, parameters, query, queryId: { queryId: 'log' } } as CompiledQuery);
  }
  return {
    select: async (sql, values) => (await execute(sql, values)).rows as SqlRow[],
    change: async (sql, values) => Number((await execute(sql, values)).numAffectedRows ?? 0),
    close() {},
  };
}

function linkToFile(connection: Libsql.Database): SqlLink {
  let isPrepared = false;
  let isClosed = false;

  /** Waits between attempts, since SQLite's own busy timeout would block the event loop. */
  async function attempt<R>(step: () => R, attemptsLeft = BUSY_ATTEMPTS): Promise<R> {
    await nextTurn();
    if (isClosed) throw new Error("the log's SQLite file is closed");
    try {
      if (!isPrepared) connection.exec('pragma journal_mode = wal; pragma synchronous = normal');
      isPrepared = true;
      return step();
    } catch (error) {
      if (connection.inTransaction) connection.exec('rollback');
      const isBusy = String((error as { code?: unknown }).code).startsWith('SQLITE_BUSY');
      if (!isBusy || attemptsLeft === 0) throw error;
    }
    await sleep(2 + Math.random() * 8);
    return attempt(step, attemptsLeft - 1);
  }

  return {
    select: (sql, values = []) => attempt(() => connection.prepare(sql).all([...values]) as SqlRow[]),
    change: (sql, values = []) =>
      attempt(() => {
        // A prepared statement that meets a held lock stays active, so the lock is taken first.
        connection.exec('begin immediate');
        const { changes } = connection.prepare(sql).run([...values]);
        connection.exec('commit');
        return changes;
      }),
    close() {
      isClosed = true;
      connection.close();
    },
  };
}
