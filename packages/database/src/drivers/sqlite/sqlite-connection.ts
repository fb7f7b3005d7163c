import type Libsql from 'libsql';
import { isRead, type Result, type Row, type Statement } from '../../driver.js';
import { closed } from '../../errors.js';
import type { Columns } from '../../columns/column-resolver.js';
import { columnType } from '../../columns/column-types.js';
import { letEventLoopTurn } from './event-loop.js';
import { PreparedStatement } from './prepared-statement.js';
import { sqliteError } from './sqlite-error.js';

const CACHED_STATEMENTS = 200;
const KEEPS_SCHEMA = /^[\s(]*(?:select|insert|replace|update|delete|with|savepoint|release)\b/i;
const EXPLAINS = /^\s*explain\b/i;
const NEEDS_NO_TRANSACTION = /^\s*(?:pragma|vacuum|attach|detach)\b/i;
/** Asking for the schema's version costs as much as a small query, so a burst of them asks once. */
const SCHEMA_TRUSTED_MS = 1;

/** Counts the changes of schema in this process, which its other connections must see at once. */
let schemaChanges = 0;

/** One libsql connection, with its prepared statements. */
export class SqliteConnection {
  #database: Libsql.Database | undefined;
  readonly #statements = new Map<string, PreparedStatement>();
  readonly #tables = new Map<string, Columns>();
  readonly #streams = new Set<PreparedStatement>();
  #versionQuery: Libsql.Statement | undefined;
  #schema = { version: undefined as unknown, changes: -1, trustedUntil: 0 };
  #hasChangedSchema = false;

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

  end(how: 'commit' | 'rollback'): void {
    this.#abandonStreams();
    if (how === 'commit' || this.inTransaction) this.run(how);
    if (this.#hasChangedSchema) this.#noteSchemaChange();
    this.#hasChangedSchema = false;
  }

  checkpoint(): void {
    if (this.#database) this.run('pragma wal_checkpoint(passive)');
  }

  /**
   * Writes outside a transaction. The lock is taken first, because a prepared statement that meets a
   * held lock stays active, and then keeps this connection on an old snapshot and from committing.
   */
  executeAlone(statement: Statement): Result {
    this.begin();
    try {
      if (NEEDS_NO_TRANSACTION.test(statement.sql)) this.end('rollback');
      const result = this.execute(statement);
      if (this.inTransaction) this.end('commit');
      return result;
    } catch (error) {
      this.end('rollback');
      throw error;
    }
  }

  execute(statement: Statement): Result {
    const { sql, parameters } = statement;
    try {
      this.#followSchema();
      const cached = this.#statements.get(sql);
      if (cached) return cached.execute(parameters);
      const prepared = this.#prepare(statement);
      if (!KEEPS_SCHEMA.test(sql)) return this.#executeOnce(prepared, statement);
      if (this.#statements.size >= CACHED_STATEMENTS)
        this.#statements.delete(this.#statements.keys().next().value!);
      this.#statements.set(sql, prepared);
      return prepared.execute(parameters);
    } catch (cause) {
      this.#statements.delete(sql);
      throw sqliteError(cause, sql);
    }
  }

  async *stream(statement: Statement, chunkSize: number): AsyncIterable<Row[]> {
    if (!isRead(statement)) return yield this.execute(statement).rows;
    let prepared;
    try {
      this.#followSchema();
      this.#streams.add((prepared = this.#prepare(statement)));
      let rows: Row[] = [];
      for (const row of prepared.iterate(statement.parameters)) {
        if (rows.push(row) < chunkSize) continue;
        yield rows;
        rows = [];
        await letEventLoopTurn();
        this.#open();
      }
      this.#streams.delete(prepared);
      if (rows.length > 0) yield rows;
    } catch (cause) {
      throw sqliteError(cause, statement.sql);
    } finally {
      if (prepared && this.#streams.delete(prepared)) prepared.abandon();
    }
  }

  /** libsql lets go of the file only once its statements have been collected. */
  close(): void {
    this.#abandonStreams();
    this.#forgetSchema();
    this.#database?.close();
    this.#database = this.#versionQuery = undefined;
  }

  #abandonStreams(): void {
    if (this.#streams.size === 0) return;
    for (const stream of this.#streams) stream.abandon();
    this.#streams.clear();
  }

  #open(): Libsql.Database {
    if (!this.#database) throw closed();
    return this.#database;
  }

  #prepare(statement: Statement): PreparedStatement {
    return new PreparedStatement(this.#open(), statement, (table) => this.#columnsOf(table));
  }

  #executeOnce(prepared: PreparedStatement, { sql, parameters }: Statement): Result {
    const mayChangeSchema = this.#hasChangedSchema || !sql.startsWith('rollback to');
    try {
      return prepared.execute(parameters);
    } finally {
      // SQLite counts an explanation as running until it is reset, and would refuse the closing checkpoint.
      if (EXPLAINS.test(sql)) prepared.abandon();
      if (mayChangeSchema) this.#noteSchemaChange();
      this.#hasChangedSchema = mayChangeSchema && this.inTransaction;
    }
  }

  #columnsOf(table: string): Columns {
    let columns = this.#tables.get(table);
    if (!columns) {
      const rows = this.#open()
        .prepare('select name, type from pragma_table_xinfo(?)')
        .raw(true)
        .all([table]) as [string, string][];
      this.#tables.set(
        table,
        (columns = new Map(
          rows.map(([name, type]) => [
            name.toLowerCase(),
            columnType(type) ?? (/int/i.test(type) ? 'integer' : undefined),
          ]),
        )),
      );
    }
    return columns;
  }

  /** The names and types of a statement's columns are read once, and another process may migrate. */
  #followSchema(): void {
    const now = performance.now();
    if (now < this.#schema.trustedUntil && this.#schema.changes === schemaChanges) return;
    this.#versionQuery ??= this.#open().prepare('pragma schema_version').raw(true);
    const [version] = this.#versionQuery.get([]) as [unknown];
    if (version !== this.#schema.version) {
      this.#forgetSchema();
      // SQLite itself notices only when it runs a statement.
      this.run('select 1 from sqlite_schema limit 1');
    }
    this.#schema = { version, changes: schemaChanges, trustedUntil: now + SCHEMA_TRUSTED_MS };
  }

  #noteSchemaChange(): void {
    schemaChanges++;
    this.#forgetSchema();
  }

  #forgetSchema(): void {
    this.#statements.clear();
    this.#tables.clear();
  }
}
