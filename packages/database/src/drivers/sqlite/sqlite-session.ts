import type { Result, Row, Session, Statement } from '../../driver.js';
import type { Gate } from '../../gate.js';
import { letEventLoopTurn } from './event-loop.js';
import type { SqliteConnection } from './sqlite-connection.js';

/** A transaction that has begun on the writer. It holds the gate until it ends. */
export class SqliteSession implements Session {
  readonly #writer: SqliteConnection;
  readonly #writing: Gate;

  constructor(writer: SqliteConnection, writing: Gate) {
    this.#writer = writer;
    this.#writing = writing;
  }

  get isOpen(): boolean {
    return this.#writer.inTransaction;
  }

  async execute(statement: Statement): Promise<Result> {
    const pause = letEventLoopTurn();
    if (pause) await pause;
    return this.#writer.execute(statement);
  }

  stream(statement: Statement, chunkSize: number): AsyncIterable<Row[]> {
    return this.#writer.stream(statement, chunkSize);
  }

  async commit(): Promise<void> {
    this.#writer.end('commit');
    this.#writing.leave();
  }

  async rollback(): Promise<void> {
    this.#writer.end('rollback');
    this.#writing.leave();
  }
}
