import { setTimeout as pause } from 'node:timers/promises';
import type { Database } from '@tenonjs/contracts';
import { importPeer } from '@tenonjs/contracts/support';
import type { Kysely } from 'kysely';
import type Libsql from 'libsql';
import { closedError } from '../../sender.js';
import type { MessageTable } from './message-table.js';

const BUSY_TRIES = 2000;

/** A file of its own, so that neither a message nor the application's data waits for the other's writer. */
export async function openSqliteTable(db: Database, name: string): Promise<MessageTable> {
  const [{ sql }, { default: Connection }] = await Promise.all([
    importPeer('kysely', () => import('kysely')),
    importPeer('libsql', () => import('libsql')),
  ]);
  const files = sql<{ file: string }>`select file from pragma_database_list where name = 'main'`;
  const main = (await files.execute(db.kysely as Kysely<unknown>)).rows[0]?.file;
  const table = new SqliteTable(new Connection(main ? `${main}-broadcasts` : ':memory:'), name);
  await table.create().catch((error: unknown) => {
    table.close();
    throw error;
  });
  return table;
}

class SqliteTable implements MessageTable {
  readonly #table: string;
  readonly #prepared = new Map<string, Libsql.Statement>();
  #connection: Libsql.Database | undefined;

  constructor(connection: Libsql.Database, name: string) {
    this.#connection = connection;
    this.#table = `"${name}"`;
  }

  async create(): Promise<void> {
    await this.#retry((connection) => {
      connection.exec(`pragma journal_mode = wal; pragma synchronous = normal;
        create table if not exists ${this.#table}
        (id integer primary key autoincrement, envelope text not null, created_at integer not null)`);
    });
  }

  append(messages: readonly string[], now: number): Promise<void> {
    const rows = messages.map((message) => [message, now]);
    return this.#write(`insert into ${this.#table} (envelope, created_at) values (?, ?)`, rows);
  }

  lastIds(count: number): Promise<number[]> {
    return this.#column(`select id as value from ${this.#table} order by id desc limit ?`, count);
  }

  idsFrom(first: number): Promise<number[]> {
    return this.#column(`select id as value from ${this.#table} where id >= ? order by id`, first);
  }

  messages(ids: readonly number[]): Promise<string[]> {
    const wanted = 'id in (select value from json_each(?))';
    return this.#column(
      `select envelope as value from ${this.#table} where ${wanted} order by id`,
      JSON.stringify(ids),
    );
  }

  prune(time: number): Promise<void> {
    const last = `select max(id) from ${this.#table} where created_at < ?`;
    return this.#write(`delete from ${this.#table} where id <= (${last})`, [[time]]);
  }

  close(): void {
    this.#prepared.clear();
    this.#connection?.close();
    this.#connection = undefined;
  }

  #column<Value>(sql: string, parameter: string | number): Promise<Value[]> {
    return this.#retry(() =>
      (this.#statement(sql).all([parameter]) as { value: Value }[]).map(({ value }) => value),
    );
  }

  #write(sql: string, rows: readonly (string | number)[][]): Promise<void> {
    return this.#retry((connection) => {
      connection.exec('begin immediate');
      try {
        for (const row of rows) this.#statement(sql).run(row);
        connection.exec('commit');
      } catch (error) {
        if (connection.inTransaction) connection.exec('rollback');
        throw error;
      }
    });
  }

  #statement(sql: string): Libsql.Statement {
    if (!this.#prepared.has(sql)) this.#prepared.set(sql, this.#connection!.prepare(sql));
    return this.#prepared.get(sql)!;
  }

  /** Waits for another process with a timer: SQLite's own wait would block the event loop. */
  async #retry<Result>(work: (connection: Libsql.Database) => Result): Promise<Result> {
    for (let tries = 1; this.#connection; tries++) {
      try {
        return work(this.#connection);
      } catch (error) {
        // A statement that has failed goes on failing in libsql.
        this.#prepared.clear();
        if (tries === BUSY_TRIES || !String(Object(error).code).startsWith('SQLITE_BUSY')) throw error;
      }
      await pause(1 + Math.random() * 4);
    }
    throw closedError();
  }
}
