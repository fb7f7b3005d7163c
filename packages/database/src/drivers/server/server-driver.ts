import { TenonError, type DialectName, type TransactionOptions } from '@tenonjs/contracts';
import {
  isRead,
  type DatabaseDriver,
  type Result,
  type Row,
  type Session,
  type Statement,
} from '../../driver.js';
import { codeOf } from '../../errors.js';
import type { Link } from './link.js';
import { Pool } from './pool.js';
import type { ServerSettings } from './settings.js';

/** What MySQL and PostgreSQL have in common: a pool of connections that may be lost at any time. */
export class ServerDriver implements DatabaseDriver {
  readonly #pool: Pool;

  constructor(
    readonly dialect: DialectName,
    settings: ServerSettings,
    connect: () => Promise<Link>,
  ) {
    this.#pool = new Pool(settings, connect);
  }

  async execute(statement: Statement): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      const link = await this.#pool.acquire();
      try {
        return await link.execute(statement);
      } catch (error) {
        // A write may have been applied before the connection was lost.
        if (!this.#noteLoss(error) || attempt > 1 || !isRead(statement)) throw error;
      } finally {
        this.#pool.release(link);
      }
    }
  }

  async *stream(statement: Statement, chunkSize: number): AsyncIterable<Row[]> {
    const link = await this.#pool.acquire();
    try {
      yield* link.stream(statement, chunkSize);
    } finally {
      this.#pool.release(link);
    }
  }

  async begin(isolation: TransactionOptions['isolation']): Promise<Session> {
    for (let attempt = 1; ; attempt++) {
      const link = await this.#pool.acquireForTransaction();
      try {
        await link.begin(isolation);
        return this.#session(link);
      } catch (error) {
        this.#pool.release(link);
        if (!this.#noteLoss(error) || attempt > 1) throw error;
      }
    }
  }

  async tryLock(): Promise<(() => Promise<void>) | undefined> {
    const link = await this.#pool.open();
    const release = (): Promise<void> => this.#pool.discard(link);
    let isHeld = false;
    try {
      isHeld = await link.tryLock();
    } finally {
      if (!isHeld) await release();
    }
    return isHeld ? release : undefined;
  }

  close(): Promise<void> {
    return this.#pool.close();
  }

  #session(link: Link): Session {
    return {
      get isOpen() {
        return link.isAlive && link.inTransaction;
      },
      execute: (statement) => link.execute(statement),
      stream: (statement, chunkSize) => link.stream(statement, chunkSize),
      commit: async () => {
        const wasAlive = link.isAlive;
        try {
          await link.commit();
        } catch (error) {
          throw this.#noteLoss(error) && wasAlive ? commitUnknown(error) : error;
        }
        this.#pool.release(link);
      },
      rollback: async () => {
        await link.rollback().catch(() => this.#pool.discard(link));
        this.#pool.release(link);
      },
    };
  }

  #noteLoss(error: unknown): boolean {
    const isLost = codeOf(error) === 'E_CONNECTION_LOST';
    if (isLost) this.#pool.discardIdle();
    return isLost;
  }
}

function commitUnknown(cause: unknown): TenonError {
  return new TenonError(
    'E_COMMIT_UNKNOWN',
    'The connection was lost during a commit, which may have been applied.',
    {
      hint: 'Look for the data before you run the transaction again. None of its callbacks has run.',
      cause,
    },
  );
}
