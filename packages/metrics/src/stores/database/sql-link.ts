import type { Database } from '@tenonjs/contracts';
import type { CompiledQuery, Kysely } from 'kysely';

export type SqlValue = string | number | null;
export type SqlRow = Readonly<Record<string, unknown>>;

/** Runs one statement, with `?` for each value. */
export type Run = (sql: string, values?: readonly SqlValue[]) => Promise<readonly SqlRow[]>;

/** Where the tables are. */
export interface SqlLink {
  readonly run: Run;
  transaction(work: (run: Run) => Promise<void>): Promise<void>;
  close(): Promise<void>;
}

/** In whatever transaction is open. Kysely itself is not imported, which would slow a start. */
export function runOn(db: Database): Run {
  return async (text, parameters = []) => {
    let position = 0;
    const sql = db.dialect === 'postgres' ? text.replaceAll('?', () => `$${++position}`) : text;
    const query = { kind: 'RawNode', sqlFragments: [sql], parameters: [] };
    const compiled = { sql, parameters, query, queryId: { queryId: 'metrics' } } as CompiledQuery<SqlRow>;
    return (await (db.kysely as Kysely<unknown>).executeQuery(compiled)).rows;
  };
}

/** On MySQL or PostgreSQL, beside any transaction of the caller's. */
export function serverLink(db: Database): SqlLink {
  const run = runOn(db);
  // A stricter default on PostgreSQL would fail each writer that had to wait for the lock.
  const options = { attempts: 3, ...(db.dialect === 'postgres' && { isolation: 'read committed' as const }) };
  return {
    run: (sql, values) => db.outsideTransaction(() => run(sql, values)),
    transaction: (work) => db.outsideTransaction(() => db.transaction(() => work(run), options)),
    close: async () => {},
  };
}
