import { setTimeout as sleep } from 'node:timers/promises';
import type { JobEnvelope, Lock, LockProvider, Transaction } from '@tenonjs/contracts';

const UNCONFIRMED_SECONDS = 10;
/** Longer, so that a lock which was never confirmed is never seen without it. */
const GATE_SECONDS = 15;
/** About two seconds in all. */
const GATE_TRIES = 100;

const dispatchedIn = new WeakMap<Transaction, Set<string>>();

/**
 * Keeps a second copy of a unique job out. A lock is no proof of a job, since its dispatch may yet roll
 * back or crash. So a dispatch also holds a gate until its job is stored for good, and the lock is
 * believed only by whoever holds that gate. In doubt the job is queued, and its worker decides.
 */
export class UniqueLock {
  readonly #key: string;
  readonly #seconds: number;
  readonly #lock: Lock;
  readonly #gate: Lock;

  constructor(locks: LockProvider, jobId: string, { key, forMs }: NonNullable<JobEnvelope['unique']>) {
    this.#key = key;
    this.#seconds = forMs / 1000;
    this.#lock = locks.lock(`queue:unique:${key}`, UNCONFIRMED_SECONDS, jobId);
    this.#gate = locks.lock(`queue:unique-gate:${key}`, GATE_SECONDS, jobId);
  }

  /** Calls `store` unless such a job is known to be queued. */
  async dispatch(
    store: () => Promise<void>,
    delayMs: number,
    transaction: Transaction | undefined,
    report: (error: unknown) => void,
  ): Promise<void> {
    if (transaction && this.#isRepeatIn(transaction)) return;
    if (!(await this.#enterGate())) return store();

    const leaveAfter = (step: () => Promise<unknown>): Promise<unknown> =>
      step()
        .then(() => this.#gate.release())
        .catch(report);
    const undo = (): Promise<unknown> => leaveAfter(() => this.release());
    // Extended and not taken anew, since a quick worker may have released it already.
    const confirm = (): Promise<unknown> =>
      leaveAfter(() => this.#lock.extend(this.#seconds + delayMs / 1000));
    try {
      if (!(await this.#lock.get())) {
        await this.#gate.release();
        return;
      }
      await store();
    } catch (error) {
      await undo();
      throw error;
    }
    transaction?.afterRollback(undo);
    if (transaction) transaction.afterCommit(confirm);
    else await confirm();
  }

  /** For a worker that has the job. */
  async admit(): Promise<'run' | 'duplicate' | 'undecided'> {
    if (await this.#hold()) return 'run';
    if (!(await this.#gate.get())) return 'undecided';
    try {
      return (await this.#hold()) ? 'run' : 'duplicate';
    } finally {
      await this.#gate.release();
    }
  }

  release(): Promise<boolean> {
    return this.#lock.release();
  }

  async #hold(): Promise<boolean> {
    const extend = (): Promise<boolean> => this.#lock.extend(this.#seconds);
    return (await extend()) || ((await this.#lock.get()) && extend());
  }

  async #enterGate(): Promise<boolean> {
    for (let tries = 0; tries < GATE_TRIES; tries++) {
      if (await this.#gate.get()) return true;
      await sleep(5 + Math.random() * 30);
    }
    return false;
  }

  /** An earlier dispatch in this transaction, or in one around it, commits whenever this one would. */
  #isRepeatIn(transaction: Transaction): boolean {
    let frame: Transaction | undefined = transaction;
    for (; frame?.database === transaction.database; frame = frame.parent) {
      if (dispatchedIn.get(frame)?.has(this.#key)) return true;
    }
    dispatchedIn.set(transaction, (dispatchedIn.get(transaction) ?? new Set<string>()).add(this.#key));
    return false;
  }
}
