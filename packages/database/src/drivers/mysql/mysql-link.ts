import type { Socket } from 'node:net';
import type { TransactionOptions } from '@tenonjs/contracts';
import { importPeer } from '@tenonjs/contracts/support';
import type {
  Connection,
  FieldPacket,
  Query,
  QueryError,
  ResultSetHeader,
  SslOptions,
  TypedParameter,
} from 'mysql2';
import { plainStatement, type Result, type Row, type Statement } from '../../driver.js';
import { driverError, shorten, unsupported } from '../../errors.js';
import { closeSocket } from '../server/close-socket.js';
import type { Link } from '../server/link.js';
import type { ServerSettings } from '../server/settings.js';
import { connectError, isLoopback } from './mysql-login.js';
import { mysqlErrorCode } from './mysql-error.js';
import { noteSchemaChange, Plans } from './mysql-plans.js';
import { mysqlRowReader, toMysqlValues } from './mysql-values.js';
import { RowStream } from './row-stream.js';

type Answer = [result: unknown[][] | ResultSetHeader, fields: FieldPacket[] | undefined];
type Callback = (error: QueryError | null, ...answer: Answer) => void;

/**
 * The write timeout is how long the reader of a stream may pause. Without the last mode, which only MariaDB
 * has, `set a = b, b = a` would read the new `a`.
 */
const SESSION = `set time_zone = '+00:00', autocommit = 1, net_write_timeout = 3600,
  sql_mode = concat('STRICT_ALL_TABLES,NO_ZERO_DATE,NO_ZERO_IN_DATE,ERROR_FOR_DIVISION_BY_ZERO,NO_AUTO_VALUE_ON_ZERO,NO_ENGINE_SUBSTITUTION'
    /*M!100305 , ',SIMULTANEOUS_ASSIGNMENT' */)`;
/** As on PostgreSQL. From a snapshot, a read that follows a lock would miss what the lock had waited for. */
const ISOLATION = 'set session transaction isolation level read committed';
const CHANGES_SCHEMA = /^\s*(?:create|drop|alter|rename|use)\s/i;
const COMMITS_BY_ITSELF =
  /^\s*(?:(?:create|drop)(?!\s+temporary)|alter|rename|truncate|lock|grant|revoke|analyze|optimize)\s/i;
const IN_TRANSACTION_FLAG = 1;
const ACCESS_DENIED = 1142;

export async function connectToMysql(settings: ServerSettings): Promise<Link> {
  const { default: mysql } = await importPeer('mysql2', () => import('mysql2'));
  const connection = mysql.createConnection({
    host: settings.host,
    port: settings.port,
    database: settings.database,
    user: settings.username,
    password: settings.password,
    // mysql2 would accept a certificate that was made out to any host.
    ssl:
      settings.ssl &&
      ({ verifyIdentity: settings.ssl.rejectUnauthorized !== false, ...settings.ssl } as SslOptions),
    // Whoever is on the network path could swap the key that encrypts the password, and here nobody is.
    allowPublicKeyRetrieval: isLoopback(settings.host),
    connectTimeout: settings.connectTimeout,
    charset: 'UTF8MB4_UNICODE_CI',
    flags: ['-LOCAL_FILES'],
    keepAliveInitialDelay: 10_000,
    // A server allows 16,382 in all.
    maxPreparedStatements: 100,
    rowsAsArray: true,
    dateStrings: true,
    jsonStrings: true,
    supportBigNumbers: true,
    bigNumberStrings: true,
  });
  const link = new MysqlLink(connection, mysql.TypedParameter);
  try {
    await link.send(SESSION);
    await link.send(ISOLATION);
    return link;
  } catch (cause) {
    link.isAlive = false;
    await link.close();
    throw connectError(settings.label, cause);
  }
}

class MysqlLink implements Link {
  isAlive = true;
  inTransaction = false;
  readonly #connection: Connection;
  readonly #typed: typeof TypedParameter;
  readonly #plans = new Plans((table) => this.#describe(table));
  #stream: RowStream | undefined;

  constructor(connection: Connection, typed: typeof TypedParameter) {
    this.#connection = connection;
    this.#typed = typed;
    const lost = (): boolean => (this.isAlive = false);
    connection.on('error', lost).on('end', lost);
  }

  async execute(statement: Statement): Promise<Result> {
    const { sql } = statement;
    if (this.inTransaction && COMMITS_BY_ITSELF.test(sql)) {
      const message = `MySQL would commit the open transaction before this statement: ${shorten(sql)}`;
      throw unsupported(message, 'Change the schema outside any transaction.');
    }
    if (this.#stream) await this.#finishStream('keep');
    const planned = await this.#plans.apply(statement);
    const values = toMysqlValues(planned, this.#typed);
    try {
      const [result, fields] = await this.send(planned.sql, values);
      // A stored procedure gives a list of results.
      if (Array.isArray(fields?.[0]))
        return { rows: (result as unknown[][][])[0]!.map(mysqlRowReader(fields[0])) };
      if (Array.isArray(result))
        return { rows: result.length > 0 ? result.map(mysqlRowReader(fields!)) : [] };
      if (CHANGES_SCHEMA.test(sql)) noteSchemaChange();
      this.inTransaction = (result.serverStatus & IN_TRANSACTION_FLAG) !== 0;
      return {
        rows: [],
        numAffectedRows: BigInt(result.affectedRows),
        insertId: result.insertId ? BigInt(result.insertId) : undefined,
      };
    } catch (cause) {
      throw await this.#failed(cause, sql);
    }
  }

  async *stream(statement: Statement, chunkSize: number): AsyncIterable<Row[]> {
    await this.#finishStream('keep');
    const planned = await this.#plans.apply(statement);
    const values = toMysqlValues(planned, this.#typed);
    const isAlone = !this.inTransaction;
    if (!this.isAlive)
      throw driverError('E_CONNECTION_LOST', new Error('The connection is closed.'), statement.sql);
    const rows = new RowStream(this.#connection, this.#start(planned.sql, values), chunkSize);
    this.#stream = rows;
    try {
      for (let chunk = await rows.next(); chunk; chunk = await rows.next()) yield chunk;
    } catch (cause) {
      throw await this.#failed(cause, statement.sql);
    } finally {
      // Closing the connection is the only way to stop the rest, and a transaction still needs it.
      if (isAlone && !rows.hasEnded) this.isAlive = false;
      else if (this.#stream === rows) await this.#finishStream('drop');
    }
  }

  async begin(isolation: TransactionOptions['isolation']): Promise<void> {
    if (isolation) await this.execute(plainStatement(`set transaction isolation level ${isolation}`));
    await this.execute(plainStatement('start transaction'));
  }

  async commit(): Promise<void> {
    await this.#finishStream('drop');
    await this.execute(plainStatement('commit'));
  }

  async rollback(): Promise<void> {
    await this.#finishStream('drop');
    await this.execute(plainStatement('rollback'));
  }

  async tryLock(): Promise<boolean> {
    // A lock's name holds for the whole server, and has at most 64 characters.
    const sql = "select get_lock(concat('tenon.migrate.', hex(crc32(database()))), 0) as held";
    return (await this.execute(plainStatement(sql))).rows[0]?.held === 1;
  }

  setIdle(isIdle: boolean): void {
    this.#socket[isIdle ? 'unref' : 'ref']();
  }

  close(): Promise<void> {
    const canTalk = this.isAlive && !this.#stream;
    this.isAlive = false;
    return closeSocket(this.#socket, canTalk ? () => this.#connection.end(() => {}) : undefined);
  }

  send(sql: string, values: unknown[] = []): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.#start(sql, values, (error, ...answer) => (error ? reject(error) : resolve(answer)));
    });
  }

  get #socket(): Socket {
    return (this.#connection as Connection & { stream: Socket }).stream;
  }

  /** `execute` binds on the server. `query` would write the values into the SQL. */
  #start(sql: string, values: unknown[], callback?: Callback): Query {
    if (values.length === 0) return this.#connection.query(sql, callback as never);
    return this.#connection.execute(sql, values as string[], callback as never);
  }

  async #describe(table: string): Promise<[string, string][] | undefined> {
    const sql = `show columns from ${table}`;
    try {
      const [rows] = await this.send(sql);
      return (rows as unknown[][]).map(([name, type]) => [String(name), String(type)]);
    } catch (cause) {
      // The statement itself will say so, unless the name is that of a recursive query.
      if (mysqlErrorCode(cause) === 'E_TABLE_MISSING' || (cause as QueryError).errno === ACCESS_DENIED)
        return undefined;
      throw await this.#failed(cause, sql);
    }
  }

  async #finishStream(mode: 'keep' | 'drop'): Promise<void> {
    await this.#stream?.finish(mode);
    this.#stream = undefined;
  }

  async #failed(cause: unknown, sql: string): Promise<Error> {
    const code = this.isAlive ? mysqlErrorCode(cause) : 'E_CONNECTION_LOST';
    if (code === 'E_CONNECTION_LOST') this.isAlive = false;
    else if (this.inTransaction) {
      // An error does not say whether it undid the statement or the whole transaction.
      const status = await this.send('do 0').then(
        ([result]) => (result as ResultSetHeader).serverStatus,
        () => 0,
      );
      this.inTransaction = (status & IN_TRANSACTION_FLAG) !== 0;
    }
    return driverError(code, cause, sql);
  }
}
