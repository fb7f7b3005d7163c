import type { Connection, FieldPacket, Query } from 'mysql2';
import type { Row } from '../../driver.js';
import { mysqlRowReader } from './mysql-values.js';

/** The rows of one statement. MySQL sends them all without being asked, so the socket is paused instead. */
export class RowStream {
  /** Settles when the last row has arrived, and the connection is free again. */
  readonly ended: Promise<void>;
  readonly #connection: Connection;
  readonly #chunks: Row[][] = [];
  #mode: 'paced' | 'keep' | 'drop' = 'paced';
  #outcome: { error: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(connection: Connection, query: Query, chunkSize: number) {
    this.#connection = connection;
    let readRow: ((values: readonly unknown[]) => Row) | undefined;
    let chunk: Row[] = [];
    query.on('fields', (fields: FieldPacket[] | undefined) => (readRow = fields && mysqlRowReader(fields)));
    query.on('result', (values: unknown) => {
      if (!readRow || this.#mode === 'drop' || chunk.push(readRow(values as unknown[])) < chunkSize) return;
      this.#chunks.push(chunk);
      chunk = [];
      if (this.#mode === 'paced') connection.pause();
      this.#wake?.();
    });
    this.ended = new Promise((resolve) => {
      const end = (error?: unknown): void => {
        if (this.#outcome) return;
        if (chunk.length > 0) this.#chunks.push(chunk);
        this.#outcome = { error };
        // The query itself is not told when the connection is lost.
        connection.off('error', end);
        this.#wake?.();
        resolve();
      };
      connection.on('error', end);
      query.on('error', end).on('end', end);
    });
  }

  get hasEnded(): boolean {
    return this.#outcome !== undefined;
  }

  async next(): Promise<Row[] | undefined> {
    if (this.#chunks.length === 0 && !this.#outcome) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        this.#connection.resume();
      });
    }
    if (this.#outcome?.error) throw this.#outcome.error as Error;
    return this.#chunks.shift();
  }

  /** Frees the connection by reading the remaining rows at once, into memory or into nothing. */
  finish(mode: 'keep' | 'drop'): Promise<void> {
    if (this.#mode !== 'drop') this.#mode = mode;
    if (!this.#outcome) this.#connection.resume();
    return this.ended;
  }
}
