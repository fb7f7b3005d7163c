import { setTimeout as sleep } from 'node:timers/promises';
import { importPeer } from '@tenonjs/contracts/support';
import type Libsql from 'libsql';
import { codeOf } from '../../errors.js';
import type { Run, SqlLink, SqlRow } from './sql-link.js';

const PATIENCE_MS = 8000;

/** A second SQLite file, so that a flush and the application never wait for each other's write. */
export async function ownFileLink(main: Run): Promise<SqlLink> {
  const [place] = await main(`select file from pragma_database_list where name = 'main'`);
  const libsql = await importPeer('libsql', () => import('libsql'));
  const file = new libsql.default(place?.file ? `${place.file as string}-metrics` : ':memory:');
  const statements = new Map<string, Libsql.Statement>();
  let lastTurn: Promise<unknown> = Promise.resolve();

  const run: Run = async (sql, values = []) => {
    if (!statements.has(sql)) statements.set(sql, file.prepare(sql));
    const statement = statements.get(sql)!;
    if (sql.startsWith('select')) return statement.all(values) as SqlRow[];
    statement.run(values);
    return [];
  };

  /** One use at a time, since a read would see into an open transaction. It waits for other processes without blocking. */
  function inTurn<R>(work: () => Promise<R>): Promise<R> {
    const turn = lastTurn.then(async () => {
      for (const givesUpAt = performance.now() + PATIENCE_MS; ; await sleep(2 + Math.random() * 10)) {
        try {
          return await work();
        } catch (error) {
          // In libsql a statement that has failed keeps failing.
          statements.clear();
          if (!codeOf(error).startsWith('SQLITE_BUSY') || performance.now() > givesUpAt) throw error;
        }
      }
    });
    lastTurn = turn.catch(() => {});
    return turn;
  }

  try {
    await inTurn(async () => void file.exec('pragma journal_mode = wal; pragma synchronous = normal'));
  } catch (error) {
    file.close();
    throw error;
  }

  return {
    run: (sql, values) => inTurn(() => run(sql, values)),
    transaction: (work) =>
      inTurn(async () => {
        file.exec('begin immediate');
        try {
          await work(run);
          file.exec('commit');
        } finally {
          if (file.inTransaction) file.exec('rollback');
        }
      }),
    close: () =>
      inTurn(async () => {
        statements.clear();
        file.close();
      }),
  };
}
