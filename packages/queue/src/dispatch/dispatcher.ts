import { TenonError, type PushOptions, type SealedJob, type Transaction } from '@tenonjs/contracts';
import { currentContext, currentTransaction, withContext } from '@tenonjs/contracts/context';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { OutgoingJob } from '../driver.js';
import { nameOfJob, outgoing, seal, uniquenessOf } from '../envelope.js';
import { needed } from '../job-run.js';
import type { Handles, JobClass, JobOptions } from '../job-types.js';
import { invalidOption, milliseconds } from '../option-checks.js';
import type { WorkerParts } from '../worker/parts.js';
import { report } from '../worker/report.js';
import type { Outbox } from './outbox.js';
import { UniqueLock } from './unique-lock.js';

export interface DispatcherParts extends WorkerParts {
  /** With no outbox, so a crash just after the commit loses the job. */
  readonly pushesAfterCommit: boolean;
  readonly other: (connection: string) => Dispatcher;
  readonly onQueued: () => void;
}

interface Prepared {
  readonly target: Dispatcher;
  readonly sealed: SealedJob;
  readonly job: OutgoingJob;
}

const PUSH_OPTIONS = ['queue', 'connection', 'delay', 'tries', 'timeout', 'backoff', 'metadata'];

/** Gets jobs to one connection's driver, so that they commit with the open transaction or not at all. */
export class Dispatcher {
  readonly #parts: DispatcherParts;
  readonly #underWay = new Set<Promise<unknown>>();
  /** One list for each transaction, so that its jobs are relayed together. */
  readonly #toRelay = new WeakMap<Transaction, OutgoingJob[]>();
  #isClosed = false;

  constructor(parts: DispatcherParts) {
    this.#parts = parts;
  }

  push(job: Handles, options: PushOptions): Promise<string> {
    return this.#held((transaction) => {
      try {
        const prepared = this.#prepare(job, options, true);
        return prepared.target.#storeOne(prepared, transaction, true).then(() => prepared.job.id);
      } catch (error) {
        return Promise.reject(error);
      }
    });
  }

  bulk(jobs: Iterable<Handles>, options: PushOptions): Promise<string[]> {
    return this.#held(async (transaction) => {
      if (typeof jobs?.[Symbol.iterator] !== 'function') throw invalidOption('jobs', jobs, 'a list of jobs');
      const prepared = Array.from(jobs, (job) => this.#prepare(job, options, true));
      await this.#storeEach(
        prepared.filter(({ sealed }) => !sealed.envelope.unique),
        transaction,
      );
      for (const one of prepared) {
        if (one.sealed.envelope.unique) await one.target.#storeOne(one, transaction, false);
      }
      return prepared.map(({ job }) => job.id);
    });
  }

  seal(job: Handles, options: PushOptions): SealedJob {
    return this.#prepare(job, options, false).sealed;
  }

  pushSealed(jobs: readonly SealedJob[]): Promise<void> {
    return this.#held(async (transaction) => {
      if (!Array.isArray(jobs)) throw invalidOption('jobs', jobs, 'a list of sealed jobs');
      const prepared = (jobs as readonly SealedJob[]).map((sealed) => ({
        job: outgoing(sealed),
        target: this.#named(sealed.connection),
      }));
      await this.#storeEach(prepared, transaction);
    });
  }

  /** What is under way may dispatch more, as a job on the sync driver does, so it ends first. */
  async close(): Promise<void> {
    await Promise.allSettled(this.#underWay);
    this.#isClosed = true;
    await Promise.allSettled(this.#underWay);
  }

  /** Makes the open transaction, and `close`, wait for the work. */
  #held<R>(work: (transaction: Transaction | undefined) => Promise<R>): Promise<R> {
    const transaction = currentTransaction();
    const result = this.#tracked(work(transaction));
    transaction?.waitFor(result);
    return result;
  }

  /** A failure that nobody handles must still surface, so the promise given out is not the tracked one. */
  #tracked<R>(work: Promise<R>): Promise<R> {
    this.#underWay.add(work);
    return work.then(
      (result) => {
        this.#underWay.delete(work);
        return result;
      },
      (error: unknown) => {
        this.#underWay.delete(work);
        throw error;
      },
    );
  }

  #named(connection: string): Dispatcher {
    return connection === this.#parts.connection ? this : this.#parts.other(connection);
  }

  #prepare(job: Handles & JobOptions, options: PushOptions, mayBeUnique: boolean): Prepared {
    if (typeof options !== 'object' || options === null) {
      throw invalidOption('The options of a dispatch', options, "an object, such as { queue: 'mail' }");
    }
    refuseUnknownOptions('push()', options, PUSH_OPTIONS);
    const name = nameOfJob(job);
    const target = this.#named(options.connection ?? job.connection ?? this.#parts.connection);
    const { connection, defaultQueue, codec, driver, jobs } = target.#parts;
    const envelope = seal(job, options, codec);
    const unique = mayBeUnique ? uniquenessOf(job, name) : undefined;
    const sealed = {
      envelope: unique ? { ...envelope, unique } : envelope,
      connection,
      queue: options.queue ?? job.queue ?? defaultQueue,
      delayMs: Math.ceil(milliseconds(`The delay of ${name}`, options.delay ?? job.delay ?? 0)),
    };
    // This process is the worker too, and has the class at hand.
    if (driver.pushReserved) jobs.add([job.constructor as JobClass]);
    return { target, sealed, job: outgoing(sealed) };
  }

  async #storeEach(prepared: readonly Omit<Prepared, 'sealed'>[], transaction?: Transaction): Promise<void> {
    for (const target of new Set(prepared.map((one) => one.target))) {
      const jobs = prepared.filter((one) => one.target === target).map((one) => one.job);
      await target.#store(jobs, transaction, false);
    }
  }

  #storeOne(
    { job, sealed }: Prepared,
    transaction: Transaction | undefined,
    rethrows: boolean,
  ): Promise<void> {
    const { unique } = sealed.envelope;
    const store = (): Promise<void> => this.#store([job], transaction, rethrows);
    if (!unique) return store();
    const locks = needed(this.#parts.coordination, 'locks', `The unique job ${job.name}`);
    return new UniqueLock(locks, job.id, unique).dispatch(store, job.delayMs, transaction, this.#report);
  }

  /** With `rethrows`, the failure of a job that is run at once goes to its dispatcher. */
  #store(jobs: OutgoingJob[], transaction: Transaction | undefined, rethrows: boolean): Promise<void> {
    const { driver, connection } = this.#parts;
    if (this.#isClosed) return Promise.reject(queueClosed(connection));
    const store = (): Promise<void> =>
      transaction ? this.#storeIn(transaction, jobs, rethrows) : this.#deliver(jobs, rethrows);
    const innermost = currentContext().transaction;
    const hasEnded = innermost?.isOpen === false && innermost.database !== driver.database;
    return hasEnded ? refuseIfRolledBack(innermost).then(store) : store();
  }

  async #storeIn(transaction: Transaction, jobs: OutgoingJob[], rethrows: boolean): Promise<void> {
    const { driver, connection, outboxes, pushesAfterCommit, onQueued } = this.#parts;
    if (transaction.database === driver.database) {
      await driver.push(jobs);
      return transaction.afterCommit(onQueued);
    }
    if (pushesAfterCommit) {
      return transaction.afterCommit(() => this.#afterCommit(() => this.#deliver(jobs, rethrows)));
    }
    const outbox = outboxes.find(({ database }) => database === transaction.database);
    if (!outbox) throw outboxMissing(jobs[0]!.name, connection);
    await outbox.write(jobs);
    const list = this.#toRelay.get(transaction) ?? this.#relayAfter(transaction, outbox);
    for (const job of jobs) list.push(job);
  }

  #relayAfter(transaction: Transaction, outbox: Outbox): OutgoingJob[] {
    const jobs: OutgoingJob[] = [];
    this.#toRelay.set(transaction, jobs);
    transaction.afterCommit(() => this.#afterCommit(() => outbox.relay(jobs).then(this.#parts.onQueued)));
    return jobs;
  }

  /** The data has committed, so a failure is reported and not thrown. */
  async #afterCommit(work: () => Promise<void>): Promise<void> {
    const done = this.#tracked(withContext({ transaction: undefined }, work).catch(this.#report));
    // On SQLite the work may have to wait for a transaction around this one, on another connection.
    if (!currentTransaction()) await done;
  }

  #deliver(jobs: readonly OutgoingJob[], rethrows: boolean): Promise<void> {
    const { driver, onQueued } = this.#parts;
    return driver.pushReserved ? this.#runHere(jobs, rethrows) : driver.push(jobs).then(onQueued);
  }

  async #runHere(jobs: readonly OutgoingJob[], rethrows: boolean): Promise<void> {
    const { runInline } = await import('../worker/without-worker.js');
    for (const job of jobs) {
      const failure = await runInline(this.#parts, job);
      if (failure && rethrows) throw failure;
    }
  }

  readonly #report = (error: unknown): void => report(this.#parts, error);
}

/** Work can outlive its transaction, as the rest of a failed `Promise.all` does. Nesting then throws. */
async function refuseIfRolledBack(transaction: Transaction): Promise<void> {
  await transaction.database.transaction(() => {});
}

export function queueClosed(connection: string): TenonError {
  return new TenonError('E_QUEUE_CLOSED', `The queue connection "${connection}" is closed.`, {
    hint: 'Close it only after the code that uses it has finished.',
  });
}

function outboxMissing(jobName: string, connection: string): TenonError {
  return new TenonError(
    'E_OUTBOX_MISSING',
    `${jobName} cannot commit with the open transaction: the queue connection "${connection}" has no outbox on that database.`,
    { hint: "Name the database in the queue connection's outbox option, then migrate or call install()." },
  );
}
