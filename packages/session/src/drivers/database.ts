import { TenonError, type Database } from '@tenonjs/contracts';
import { currentTransaction } from '@tenonjs/contracts/context';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Kysely } from 'kysely';
import type { SessionDriver, SessionRecord } from '../driver.js';
import { codeOf, invalidOption } from '../errors.js';
import { createSessionsTable, tableName } from './sessions-table.js';

export interface DatabaseDriverOptions {
  /** Its transactions are never joined, and it is not closed with the sessions. */
  db: Database;
  /** `sessions` by default. */
  table?: string | undefined;
}

export interface DatabaseSessionDriver extends SessionDriver {
  /** Creates the table, for use without migrations. Does nothing when it is there. */
  install(): Promise<void>;
}

interface Row {
  id: string;
  payload: string;
  version: string;
  expires_at: number;
}

type Engine = Kysely<Record<string, Row>>;

const BATCH = 500;
const DEADLOCK_ATTEMPTS = 5;

class DatabaseDriver implements DatabaseSessionDriver {
  readonly #db: Database<Engine>;
  readonly #table: string;

  constructor(db: Database<Engine>, table: string) {
    this.#db = db;
    this.#table = table;
  }

  async read(key: string): Promise<SessionRecord | undefined> {
    const select = (engine: Engine): Promise<Row | undefined> =>
      engine.selectFrom(this.#table).selectAll().where('id', '=', key).executeTakeFirst();
    // SQLite in memory has one connection, which the open transaction holds. That has written no session.
    const row = await (this.#isInSqliteTransaction() ? select(this.#db.kysely) : this.#run(select));
    return row && { text: row.payload, version: row.version, expiresAt: Number(row.expires_at) };
  }

  async create(key: string, record: SessionRecord): Promise<void> {
    await this.#run((engine) =>
      engine
        .insertInto(this.#table)
        .values({ id: key, ...columnsOf(record) })
        .execute(),
    );
  }

  async replace(key: string, version: string, record: SessionRecord): Promise<boolean> {
    const { numUpdatedRows } = await this.#run((engine) =>
      engine
        .updateTable(this.#table)
        .set(columnsOf(record))
        .where('id', '=', key)
        .where('version', '=', version)
        .executeTakeFirstOrThrow(),
    );
    return numUpdatedRows > 0;
  }

  async remove(key: string, version: string): Promise<boolean> {
    const { numDeletedRows } = await this.#run((engine) =>
      engine
        .deleteFrom(this.#table)
        .where('id', '=', key)
        .where('version', '=', version)
        .executeTakeFirstOrThrow(),
    );
    return numDeletedRows > 0;
  }

  /** In batches, so that no request waits long for a lock. */
  async prune(now: number): Promise<number> {
    for (let removed = 0; ;) {
      const rows = await this.#run((engine) =>
        engine.selectFrom(this.#table).select('id').where('expires_at', '<=', now).limit(BATCH).execute(),
      );
      if (rows.length === 0) return removed;
      const ids = rows.map((row) => row.id);
      const { numDeletedRows } = await this.#run((engine) =>
        engine
          .deleteFrom(this.#table)
          .where('id', 'in', ids)
          .where('expires_at', '<=', now)
          .executeTakeFirstOrThrow(),
      );
      removed += Number(numDeletedRows);
    }
  }

  /** SQLite has one writer, so a write beside the caller's transaction would wait for that caller. */
  postpone(save: () => Promise<void>): boolean {
    if (!this.#isInSqliteTransaction()) return false;
    let outermost = currentTransaction(this.#db)!;
    for (let outer = outermost.parent; outer; outer = outer.parent) {
      if (outer.isOpen && outer.database === this.#db) outermost = outer;
    }
    outermost.afterCommit(save);
    outermost.afterRollback(save);
    return true;
  }

  install(): Promise<void> {
    return createSessionsTable(this.#db, this.#table);
  }

  #isInSqliteTransaction(): boolean {
    return this.#db.dialect === 'sqlite' && currentTransaction(this.#db) !== undefined;
  }

  async #run<R>(query: (engine: Engine) => Promise<R>): Promise<R> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.#db.outsideTransaction(() => query(this.#db.kysely));
      } catch (cause) {
        // On InnoDB a prune and a write can deadlock over the expiry's index. The victim has changed nothing.
        if (codeOf(cause) === 'E_DEADLOCK' && attempt < DEADLOCK_ATTEMPTS) continue;
        if (codeOf(cause) !== 'E_TABLE_MISSING') throw cause;
        throw new TenonError('E_SESSION_NOT_INSTALLED', `The table ${this.#table} does not exist.`, {
          hint: "Run tenon migrate, or call the session driver's install().",
          cause,
        });
      }
    }
  }
}

function columnsOf({ text, version, expiresAt }: SessionRecord): Omit<Row, 'id'> {
  return { payload: text, version, expires_at: expiresAt };
}

/** Keeps sessions in a table. */
export function databaseDriver(options: DatabaseDriverOptions): DatabaseSessionDriver {
  refuseUnknownOptions('The database session driver', options, ['db', 'table']);
  if (typeof options.db?.outsideTransaction !== 'function')
    throw invalidOption('db', 'the result of createDatabase()');
  return new DatabaseDriver(options.db as Database<Engine>, tableName(options.table));
}
