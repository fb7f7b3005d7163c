import type Libsql from 'libsql';
import type { Result, Row, Statement } from '../../driver.js';
import { closed, invalidQuery } from '../../errors.js';
import { rowReader } from '../../row-reader.js';
import { toSqliteValue } from './bind.js';
import { columnType, decoderFor } from './column-types.js';
import { letEventLoopTurn } from './event-loop.js';
import { sqliteError } from './sqlite-error.js';

interface Prepared {
  readonly native: Libsql.Statement;
  /** Absent when the statement returns no rows. */
  readonly readRow: ((values: readonly unknown[]) => Row) | undefined;
  readonly changesRows: boolean;
}

const CACHED_STATEMENTS = 300;
const CHANGES_ROWS = /^\s*(?:insert|replace|update|delete|with)\b/i;
const KEEPS_SCHEMA = /^[\s(]*(?:select|insert|replace|update|delete|with|savepoint|release)\b/i;

/** One libsql connection, with its prepared statements. */
export class SqliteConnection {
  #database: Libsql.Database | undefined;
  readonly #statements = new Map<string, Prepared>();

  constructor(database: Libsql.Database) {
    this.#database = database;
  }

  get inTransaction(): boolean {
    return this.#database?.inTransaction ?? false;
  }

  run(sql: string): void {
    try {
      this.#open().exec(sql);
    } catch (cause) {
      throw sqliteError(cause, sql);
    }
  }

  begin(): void {
    // A deferred BEGIN fails at its first write if another process committed meanwhile.
    this.run('begin immediate');
  }

  commit(): void {
    this.run('commit');
  }

  rollback(): void {
    if (this.inTransaction) this.run('rollback');
    this.#statements.clear();
  }

  checkpoint(): void {
    if (this.#database) this.run('pragma wal_checkpoint(passive)');
  }

  executeAlone(statement: Statement): Result {
    const result = this.execute(statement);
    if (!this.inTransaction) return result;
    this.rollback();
    throw invalidQuery('A transaction cannot be opened with SQL.', 'Use db.transaction().');
  }

  execute(statement: Statement): Result {
    const values = statement.parameters.map(toSqliteValue);
    let prepared = this.#statements.get(statement.sql);
    try {
      if (!prepared) {
        prepared = this.#prepare(statement.sql);
        if (!KEEPS_SCHEMA.test(statement.sql) || this.#statements.size >= CACHED_STATEMENTS)
          this.#statements.clear();
        else this.#statements.set(statement.sql, prepared);
      }
      const { native, readRow, changesRows } = prepared;
      if (readRow) {
        const rows = (native.all(values) as unknown[][]).map(readRow);
        return changesRows ? { rows, numAffectedRows: BigInt(rows.length) } : { rows };
      }
      const { changes, lastInsertRowid } = native.run(values);
      return changesRows
        ? { rows: [], numAffectedRows: BigInt(changes), insertId: BigInt(lastInsertRowid) }
        : { rows: [] };
    } catch (cause) {
      prepared?.native.iterate([]);
      throw sqliteError(cause, statement.sql);
    }
  }

  async *stream(statement: Statement, chunkSize: number): AsyncIterable<Row[]> {
    let prepared;
    try {
      prepared = this.#prepare(statement.sql);
      let rows: Row[] = [];
      for (const values of prepared.native.iterate(statement.parameters.map(toSqliteValue))) {
        if (rows.push(prepared.readRow!(values as unknown[])) < chunkSize) continue;
        yield rows;
        rows = [];
        await letEventLoopTurn();
      }
      if (rows.length > 0) yield rows;
    } catch (cause) {
      throw sqliteError(cause, statement.sql);
    } finally {
      prepared?.native.iterate([]);
    }
  }

  close(): void {
    this.#statements.clear();
    this.#database?.close();
    this.#database = undefined;
  }

  #open(): Libsql.Database {
    if (!this.#database) throw closed();
    return this.#database;
  }

  #prepare(sql: string): Prepared {
    const native = this.#open().prepare(sql).safeIntegers(true);
    const columns = native
      .columns()
      .map(({ name, type }) => ({ name, decode: decoderFor(columnType(type)) }));
    if (columns.length > 0) native.raw(true);
    return {
      native,
      readRow: columns.length > 0 ? rowReader(columns) : undefined,
      changesRows: CHANGES_ROWS.test(sql),
    };
  }
}
