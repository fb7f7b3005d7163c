import { setTimeout as sleep } from 'node:timers/promises';
import { importPeer } from '@tenonjs/contracts/support';
import type Libsql from 'libsql';
import { closed, codeOf } from '../../errors.js';
import { shareEventLoop } from '../share-event-loop.js';
import { createTable, type RunSql, type SqlResult } from './cache-table.js';

const LONGEST_WAIT_MS = 10_000;

/**
 * SQLite has one writer, so a write beside the caller's open transaction would wait for that caller.
 * The cache's table therefore lives in a database of its own, `<file>-cache`.
 */
export class SideFile {
  readonly #database: Libsql.Database;
  readonly #statements = new Map<string, Libsql.Statement>();
  #isClosed = false;

  private constructor(database: Libsql.Database) {
    this.#database = database;
  }

  static async beside(main: RunSql, table: string): Promise<SideFile> {
    const { rows } = await main(`select file from pragma_database_list where name = 'main'`);
    const { default: Database } = await importPeer('libsql', () => import('libsql'));
    const file = new SideFile(new Database(rows[0]?.file ? `${rows[0].file}-cache` : ':memory:'));
    try {
      await file.#whenFree(() =>
        file.#database.exec('pragma journal_mode = wal; pragma synchronous = normal'),
      );
      await createTable(file.run, 'sqlite', table);
      return file;
    } catch (error) {
      file.close();
      throw error;
    }
  }

  readonly run: RunSql = (sql, values = []) => {
    // libsql would bind a number as a real.
    const bound = values.map((value) => (typeof value === 'number' ? BigInt(value) : value));
    return this.#whenFree((): SqlResult => {
      if (sql.startsWith('select'))
        return { rows: this.#prepare(sql).all(bound) as SqlResult['rows'], changed: 0 };
      // The lock is taken first: a prepared statement that meets a held one stays active, on an old snapshot.
      this.#database.exec('begin immediate');
      try {
        const { changes } = this.#prepare(sql).run(bound);
        this.#database.exec('commit');
        return { rows: [], changed: changes };
      } finally {
        if (this.#database.inTransaction) this.#database.exec('rollback');
      }
    });
  };

  close(): void {
    this.#isClosed = true;
    this.#statements.clear();
    this.#database.close();
  }

  #prepare(sql: string): Libsql.Statement {
    let statement = this.#statements.get(sql);
    if (statement === undefined) this.#statements.set(sql, (statement = this.#database.prepare(sql)));
    return statement;
  }

  /** SQLite's own busy timeout would sleep with the event loop blocked. */
  async #whenFree<R>(attempt: () => R): Promise<R> {
    await shareEventLoop();
    const deadline = performance.now() + LONGEST_WAIT_MS;
    for (;;) {
      if (this.#isClosed) throw closed();
      try {
        return attempt();
      } catch (error) {
        // libsql repeats the error of a statement that has failed once.
        this.#statements.clear();
        if (!codeOf(error).startsWith('SQLITE_BUSY') || performance.now() > deadline) throw error;
      }
      await sleep(1 + Math.random() * 3);
    }
  }
}
