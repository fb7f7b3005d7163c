import type { TransactionOptions } from '@tenonjs/contracts';
import type { Result, Row, Statement } from '../../driver.js';

/** One connection to a server. It rejects with coded errors. */
export interface Link {
  readonly isAlive: boolean;
  /** False once the server has ended the transaction by itself. */
  readonly inTransaction: boolean;
  execute(statement: Statement): Promise<Result>;
  stream(statement: Statement, chunkSize: number): AsyncIterable<Row[]>;
  begin(isolation: TransactionOptions['isolation']): Promise<void>;
  commit(): Promise<void>;
  rollback(): Promise<void>;
  /** Takes the migration lock, which lasts as long as the connection. */
  tryLock(): Promise<boolean>;
  /** An idle connection does not keep the process running. */
  setIdle(isIdle: boolean): void;
  /** Never rejects, and does not wait for a running statement. */
  close(): Promise<void>;
}
