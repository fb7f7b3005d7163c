import { setTimeout as sleep } from 'node:timers/promises';
import {
  QueryExecuted,
  TenonError,
  type Database,
  type EventSink,
  type Transaction,
  type TransactionOptions,
} from '@tenonjs/contracts';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import {
  isRead,
  type DatabaseDriver,
  type Executor,
  type Result,
  type Row,
  type Session,
  type Statement,
} from './driver.js';
import { closed, codeOf, invalidOption, invalidQuery, rolledBack, shorten } from './errors.js';
import { Gate } from './gate.js';
import { ambientFrame } from './transactions/ambient-chain.js';
import { Frame } from './transactions/frame.js';
import { checkTransactionOptions } from './transactions/options.js';

export interface RunnerOptions {
  readonly driver: DatabaseDriver;
  readonly events: EventSink | undefined;
  readonly name: string;
  readonly onError: (error: unknown) => void;
}

/** The first word, after any comments. */
const CONTROLS_TRANSACTION =
  /^(?:\s|(?:--|#)[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:begin(?!\s+not)|start\s+transaction|commit|end|abort|rollback(?!.*\sto\s))\b/i;
const CLOSE_GRACE_MS = 10_000;

/** Sends each statement to the ambient transaction or to the driver, and reports it. */
export class Runner {
  /** A test transaction stands in for it while that lasts. */
  driver: DatabaseDriver;
  readonly maxBindings: number;
  /** Told of every statement that has succeeded. */
  observer: ((statement: Statement) => void) | undefined;
  readonly #database: Database;
  readonly #options: RunnerOptions;
  #running = 0;
  #closing: Promise<void> | undefined;
  #isClosed = false;

  constructor(database: Database, options: RunnerOptions) {
    this.#database = database;
    this.#options = options;
    this.driver = options.driver;
    this.maxBindings = options.driver.dialect === 'sqlite' ? 32_766 : 65_535;
  }

  get frame(): Frame | undefined {
    return ambientFrame(this.#database);
  }

  get isPretending(): boolean {
    return this.frame?.isPretence ?? false;
  }

  async execute(statement: Statement, frame = this.frame): Promise<Result> {
    const executor = this.#executor(statement, frame);
    const started = this.#startTiming();
    this.#running++;
    try {
      const result = await executor.execute(statement);
      this.observer?.(statement);
      if (started !== undefined) this.#report(statement, started);
      return result;
    } catch (error) {
      if (started !== undefined) this.#report(statement, started, error);
      throw error;
    } finally {
      this.#running--;
    }
  }

  async *stream(statement: Statement, chunkSize: number, frame = this.frame): AsyncIterable<Row[]> {
    const executor = this.#executor(statement, frame);
    const started = this.#startTiming();
    let failure: unknown;
    try {
      yield* executor.stream(statement, chunkSize);
    } catch (error) {
      throw (failure = error);
    } finally {
      if (started !== undefined) this.#report(statement, started, failure);
    }
  }

  async transaction<R>(work: () => R | Promise<R>, options?: TransactionOptions): Promise<R> {
    if (options !== undefined) checkTransactionOptions(options);
    // A deadlock undoes the whole transaction, so only the outermost one can run again.
    const attempts = this.frame ? 1 : (options?.attempts ?? 1);
    for (let attempt = 1; ; attempt++) {
      const frame = await this.begin(options?.isolation);
      try {
        const result = await withContext({ transaction: frame }, work);
        await frame.commit();
        return result;
      } catch (error) {
        await frame.rollback();
        if (attempt >= attempts || !isDeadlock(error)) throw error;
      }
      await sleep(Math.random() * Math.min(5 * 2 ** attempt, 500));
    }
  }

  /** Opens a transaction, or a savepoint in the ambient one. The caller ends it. */
  begin(isolation?: TransactionOptions['isolation']): Promise<Frame> {
    const outer = this.frame;
    if (outer && isolation) {
      const hint = 'Set it on the outermost transaction.';
      return Promise.reject(
        invalidOption('A nested transaction cannot have an isolation level of its own.', hint),
      );
    }
    if (outer) return outer.nest(currentContext().transaction);
    return this.beginOn(() => this.driver.begin(isolation));
  }

  async beginOn(open: () => Promise<Session>, isPretence = false): Promise<Frame> {
    if (this.#isClosed) throw closed();
    this.#running++;
    try {
      const shared = {
        database: this.#database,
        session: await open(),
        isPretence,
        turns: new Gate(),
        runCallbacks: this.runCallbacks,
        onEnd: (): number => this.#running--,
      };
      return new Frame(shared, currentContext().transaction);
    } catch (error) {
      this.#running--;
      throw error;
    }
  }

  /** A failure is reported and not thrown: the caller must not take a commit for a rollback. */
  readonly runCallbacks = async (
    callbacks: readonly (() => unknown)[],
    transaction: Transaction | undefined,
  ): Promise<void> => {
    for (const callback of callbacks) {
      try {
        await withContext({ transaction }, callback);
      } catch (error) {
        this.#options.onError(error);
      }
    }
  };

  close(): Promise<void> {
    return (this.#closing ??= this.#drainAndClose());
  }

  async #drainAndClose(): Promise<void> {
    const deadline = performance.now() + CLOSE_GRACE_MS;
    do await sleep(this.#running > 0 ? 5 : 0);
    while (this.#running > 0 && performance.now() < deadline);
    this.#isClosed = true;
    await this.driver.close();
  }

  #executor(statement: Statement, frame: Frame | undefined): Executor {
    if (this.#isClosed) throw closed();
    if (CONTROLS_TRANSACTION.test(statement.sql)) {
      throw invalidQuery('A transaction cannot be opened or ended with SQL.', 'Use db.transaction().');
    }
    if (statement.parameters.length > this.maxBindings) {
      const count = `${statement.parameters.length} values, and ${this.driver.dialect} takes ${this.maxBindings}`;
      throw new TenonError(
        'E_TOO_MANY_BINDINGS',
        `A statement binds ${count} (SQL: ${shorten(statement.sql)})`,
        {
          hint: 'Send the rows in parts, or with db.table(name).insert(rows), which does so itself.',
        },
      );
    }
    if (!frame?.wasRolledBack) return frame ?? this.driver;
    // One branch of a Promise.all failed and another is still running: its writes must not commit alone.
    if (!isRead(statement)) throw rolledBack();
    return this.driver;
  }

  #startTiming(): number | undefined {
    return this.#options.events?.hasListeners(QueryExecuted) ? performance.now() : undefined;
  }

  #report({ sql, parameters }: Statement, started: number, error?: unknown): void {
    const { events, name } = this.#options;
    events?.emit(new QueryExecuted(sql, parameters, performance.now() - started, name, error));
  }
}

function isDeadlock(error: unknown): boolean {
  const reason = codeOf(error) === 'E_TRANSACTION_ABORTED' ? (error as Error).cause : error;
  return codeOf(reason) === 'E_DEADLOCK';
}
