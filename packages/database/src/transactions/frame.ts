import { TenonError, type Database, type Transaction } from '@tenonjs/contracts';
import {
  isRead,
  plainStatement,
  type Executor,
  type Result,
  type Row,
  type Session,
  type Statement,
} from '../driver.js';
import { codeOf, rolledBack, transactionAborted } from '../errors.js';
import { Gate, type Patience } from '../gate.js';

type Callback = () => unknown;

/** What a transaction shares with its savepoints. */
export interface Shared {
  readonly database: Database;
  readonly session: Session;
  /** The session records writes and does not run them. */
  readonly isPretence: boolean;
  /** Statements take turns, so that none is sent after the one that ended the transaction. */
  readonly turns: Gate;
  /** Runs callbacks outside the transaction and reports their failures. */
  runCallbacks(callbacks: readonly Callback[], context: Transaction | undefined): Promise<void>;
  onEnd(): void;
  /** Why the database ended the transaction by itself. */
  failure?: unknown;
}

const NESTED_PATIENCE: Patience = {
  milliseconds: 120_000,
  error: () =>
    new TenonError('E_LOCK_TIMEOUT', 'A nested transaction kept the one around it waiting for two minutes.', {
      hint: 'A nested transaction cannot wait for a write of the transaction around it. Await that write first.',
    }),
};

/** A transaction, or a savepoint in one. */
export class Frame implements Transaction, Executor {
  readonly #shared: Shared;
  readonly #outer: Frame | undefined;
  readonly #savepoint: string;
  /** Held by the open savepoint. Its siblings and this frame's writes wait, or its rollback would undo them. */
  readonly #nested = new Gate(NESTED_PATIENCE);
  readonly #awaited: Promise<unknown>[] = [];
  readonly #afterCommit: Callback[] = [];
  readonly #afterRollback: Callback[] = [];
  #state: 'open' | 'ending' | 'committed' | 'rolledBack' = 'open';

  constructor(
    shared: Shared,
    readonly parent: Transaction | undefined,
    outer?: Frame,
  ) {
    this.#shared = shared;
    this.#outer = outer;
    this.#savepoint = outer ? `tenon_${Number(outer.#savepoint.slice('tenon_'.length)) + 1}` : 'tenon_0';
  }

  get database(): Database {
    return this.#shared.database;
  }

  get session(): Session {
    return this.#shared.session;
  }

  get isPretence(): boolean {
    return this.#shared.isPretence;
  }

  get isOpen(): boolean {
    return this.#state === 'open' && !this.wasRolledBack;
  }

  get wasRolledBack(): boolean {
    return this.#state === 'rolledBack' || (this.#outer?.wasRolledBack ?? false);
  }

  afterCommit(callback: Callback): void {
    if (this.wasRolledBack) return;
    if (this.#state !== 'committed') this.#afterCommit.push(callback);
    else if (this.#outer) this.#outer.afterCommit(callback);
    else void this.#shared.runCallbacks([callback], this.parent);
  }

  afterRollback(callback: Callback): void {
    if (this.#state === 'rolledBack') void this.#shared.runCallbacks([callback], this.parent);
    else if (this.#state === 'committed') this.#outer?.afterRollback(callback);
    else this.#afterRollback.push(callback);
  }

  waitFor(work: Promise<unknown>): void {
    if (this.#state !== 'open') return this.#outer?.waitFor(work);
    // It may reject long before the commit looks at it.
    work.then(undefined, () => {});
    this.#awaited.push(work);
  }

  execute(statement: Statement): Promise<Result> {
    if (this.#nested.isHeld && !isRead(statement)) return this.#executeAfterNested(statement);
    return this.#send((session) => session.execute(statement));
  }

  async *stream(statement: Statement, chunkSize: number): AsyncIterable<Row[]> {
    const chunks = this.#shared.session.stream(statement, chunkSize)[Symbol.asyncIterator]();
    try {
      for (;;) {
        if (this.#state === 'ending' || this.#state === 'committed') throw streamOutlived();
        const chunk = await this.#send(() => chunks.next());
        if (chunk.done) return;
        yield chunk.value;
      }
    } finally {
      await this.#shared.turns.enter();
      try {
        await chunks.return?.();
      } finally {
        this.#shared.turns.leave();
      }
    }
  }

  async nest(parent: Transaction | undefined): Promise<Frame> {
    await this.#nested.enter();
    const frame = new Frame(this.#shared, parent, this);
    try {
      await this.#control(`savepoint ${frame.#savepoint}`);
      return frame;
    } catch (error) {
      this.#nested.leave();
      throw error;
    }
  }

  /** When it rejects, the frame has been rolled back. */
  async commit(): Promise<void> {
    try {
      while (this.#awaited.length > 0 || this.#nested.isHeld) {
        for (const work of this.#awaited) await work;
        this.#awaited.length = 0;
        await this.#nested.enter();
        this.#nested.leave();
      }
      this.#state = 'ending';
      if (this.#outer) await this.#outer.#control(`release savepoint ${this.#savepoint}`);
      else await this.#send((session) => session.commit());
    } catch (error) {
      // With the outcome unknown, neither kind of callback may run.
      if (codeOf(error) === 'E_COMMIT_UNKNOWN') this.#afterRollback.length = 0;
      await this.rollback();
      throw error;
    }
    this.#state = 'committed';
    if (this.#outer) {
      for (const callback of this.#afterCommit) this.#outer.afterCommit(callback);
      for (const callback of this.#afterRollback) this.#outer.afterRollback(callback);
      this.#outer.#nested.leave();
    } else {
      if (this.#afterCommit.length > 0) await this.#shared.runCallbacks(this.#afterCommit, this.parent);
      this.#shared.onEnd();
    }
  }

  async rollback(): Promise<void> {
    // A dispatch that is still starting must find the transaction open, and be undone with it.
    while (this.#awaited.length > 0) await Promise.allSettled(this.#awaited.splice(0));
    if (this.#state === 'rolledBack' || this.#state === 'committed') return;
    this.#state = 'rolledBack';
    if (this.#outer) await this.#outer.#undo(this.#savepoint);
    else {
      await this.#shared.turns.enter();
      await this.#shared.session.rollback();
      this.#shared.turns.leave();
    }
    await this.#shared.runCallbacks(this.#afterRollback, this.parent);
    if (!this.#outer) this.#shared.onEnd();
  }

  async #undo(savepoint: string): Promise<void> {
    try {
      await this.#control(`rollback to savepoint ${savepoint}`);
      await this.#control(`release savepoint ${savepoint}`);
    } catch (error) {
      // The savepoint's work may still be there, so nothing around it may commit.
      if (!this.wasRolledBack) this.#shared.failure ??= error;
    }
    this.#nested.leave();
  }

  async #executeAfterNested(statement: Statement): Promise<Result> {
    await this.#nested.enter();
    try {
      return await this.#send((session) => session.execute(statement));
    } finally {
      this.#nested.leave();
    }
  }

  #control(sql: string): Promise<Result> {
    return this.#send((session) => session.execute(plainStatement(sql)));
  }

  async #send<R>(call: (session: Session) => Promise<R>): Promise<R> {
    const shared = this.#shared;
    const turn = shared.turns.enter();
    if (turn) await turn;
    try {
      if (this.wasRolledBack) throw rolledBack();
      if (shared.failure !== undefined) throw transactionAborted(shared.failure);
      return await call(shared.session);
    } catch (error) {
      if (!shared.session.isOpen) shared.failure ??= error;
      throw error;
    } finally {
      shared.turns.leave();
    }
  }
}

function streamOutlived(): TenonError {
  return new TenonError('E_TRANSACTION_ENDED', 'A stream was read after its transaction had ended.', {
    hint: 'Read the stream to its end inside the transaction, or start it outside.',
  });
}
