import type { Socket } from 'node:net';
import type { TransactionOptions } from '@tenonjs/contracts';
import { importPeer } from '@tenonjs/contracts/support';
import type { Client, QueryArrayResult } from 'pg';
import { isRead, plainStatement, type Result, type Row, type Statement } from '../../driver.js';
import { driverError, transactionAborted, unreachable } from '../../errors.js';
import { closeSocket } from '../server/close-socket.js';
import type { Link } from '../server/link.js';
import type { ServerSettings } from '../server/settings.js';
import { postgresErrorCode } from './postgres-error.js';
import { OWN_TYPES, postgresRowReader, toPostgresValue } from './postgres-values.js';

const SESSION = "set time zone 'UTC'; set datestyle = 'ISO'; set standard_conforming_strings = on";
const CHANGES_ROWS = new Set(['INSERT', 'UPDATE', 'DELETE', 'MERGE']);

export async function connectToPostgres(settings: ServerSettings): Promise<Link> {
  const { default: pg } = await importPeer('pg', () => import('pg'));
  const getTypeParser = (type: number): unknown =>
    OWN_TYPES.has(type) ? String : pg.types.getTypeParser(type);
  const client = new pg.Client({
    host: settings.host,
    port: settings.port,
    database: settings.database,
    user: settings.username,
    password: settings.password,
    ssl: settings.ssl ?? false,
    connectionTimeoutMillis: settings.connectTimeout,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    types: { getTypeParser },
  });
  const link = new PostgresLink(client);
  try {
    await client.connect();
    await client.query(SESSION);
    return link;
  } catch (cause) {
    await link.close();
    throw unreachable(settings.label, cause);
  }
}

class PostgresLink implements Link {
  isAlive = true;
  inTransaction = false;
  readonly #client: Client;
  #cursors = 0;
  /** The cursors of the open transaction. They end with it. */
  readonly #openCursors = new Set<string>();
  /** What aborted the transaction, if the caller caught it and went on. */
  #failure: unknown;

  constructor(client: Client) {
    this.#client = client;
    client.on('error', () => (this.isAlive = false));
  }

  async execute(statement: Statement): Promise<Result> {
    const { rows, fields, command, rowCount } = await this.#query(statement);
    const result: Result = { rows: rows.length > 0 ? rows.map(postgresRowReader(fields)) : [] };
    if (CHANGES_ROWS.has(command)) result.numAffectedRows = BigInt(rowCount ?? 0);
    return result;
  }

  async *stream(statement: Statement, chunkSize: number): AsyncIterable<Row[]> {
    if (!/^[\s(]*select\b/i.test(statement.sql) && !isRead(statement))
      return yield (await this.execute(statement)).rows;
    // A cursor needs a transaction.
    const isAlone = !this.inTransaction;
    const cursor = `tenon_cursor_${++this.#cursors}`;
    if (isAlone) await this.begin(undefined);
    try {
      await this.#query({ ...statement, sql: `declare ${cursor} no scroll cursor for ${statement.sql}` });
      this.#openCursors.add(cursor);
      for (;;) {
        const { rows } = await this.execute(plainStatement(`fetch ${chunkSize} from ${cursor}`));
        if (rows.length > 0) yield rows;
        if (rows.length < chunkSize) return;
      }
    } finally {
      if (isAlone) await this.rollback().catch(() => {});
      else if (this.#openCursors.delete(cursor))
        await this.#query(plainStatement(`close ${cursor}`)).catch(() => {});
    }
  }

  async begin(isolation: TransactionOptions['isolation']): Promise<void> {
    await this.#query(plainStatement(isolation ? `begin isolation level ${isolation}` : 'begin'));
    this.inTransaction = true;
  }

  async commit(): Promise<void> {
    const failure = this.#failure;
    // After a failed statement the server answers a commit with a rollback, and no error.
    if ((await this.#end('commit')) === 'ROLLBACK') throw transactionAborted(failure);
  }

  async rollback(): Promise<void> {
    if (this.inTransaction) await this.#end('rollback');
  }

  async tryLock(): Promise<boolean> {
    const sql = "select pg_try_advisory_lock(hashtext('tenon.migrate'), hashtext(current_schema())) as held";
    return (await this.execute(plainStatement(sql))).rows[0]?.held === true;
  }

  setIdle(isIdle: boolean): void {
    this.#socket[isIdle ? 'unref' : 'ref']();
  }

  close(): Promise<void> {
    this.isAlive = false;
    return closeSocket(this.#socket, () => this.#client.end().catch(() => {}));
  }

  get #socket(): Socket {
    return this.#client.connection.stream as Socket;
  }

  async #end(sql: string): Promise<string> {
    try {
      return (await this.#query(plainStatement(sql))).command;
    } finally {
      this.inTransaction = false;
      this.#failure = undefined;
      this.#openCursors.clear();
    }
  }

  async #query({ sql, parameters }: Statement): Promise<QueryArrayResult> {
    // The extended protocol takes one statement, as the other dialects do.
    const query = {
      text: sql,
      values: parameters.map(toPostgresValue),
      rowMode: 'array',
      queryMode: 'extended',
    } as const;
    try {
      return await this.#client.query(query);
    } catch (cause) {
      const code = postgresErrorCode(cause);
      if (code === 'E_TRANSACTION_ABORTED') throw transactionAborted(this.#failure);
      if (code === 'E_CONNECTION_LOST') this.isAlive = false;
      const error = driverError(code, cause, sql);
      if (this.inTransaction) this.#failure = error;
      throw error;
    }
  }
}
