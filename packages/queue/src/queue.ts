import { TenonError, type Application, type PushOptions, type Transaction } from '@tenonjs/contracts';
import { currentContext, currentTransaction } from '@tenonjs/contracts/context';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { forgetDefaultQueue, setDefaultQueue } from './default-queue.js';
import type { FailedJob } from './driver.js';
import { nameOfJob, seal } from './envelope.js';
import type { JobQueue } from './job-queue.js';
import type { DurationField, Handles, JobOptions } from './job-types.js';
import { invalidOption, milliseconds, queueName, wholeNumber } from './option-checks.js';
import type { WorkerParts } from './worker/parts.js';
import { workSettings, type WorkOptions } from './worker/work-options.js';
import { Worker } from './worker/worker.js';

/** What a connection's config and `createQueue` have in common. */
export interface QueuePolicy {
  /** The queue of jobs and workers that name none. `default` by default. */
  readonly queue?: string | undefined;
  /** How long a worker may be silent before its job is taken over. 20 seconds by default. */
  readonly lease?: DurationField | undefined;
  /** A job fails for good when its workers die more often than this in a row. 5 by default. */
  readonly maxTakeovers?: number | undefined;
}

export interface QueueParts extends Omit<WorkerParts, 'leaseMs' | 'maxTakeovers'> {
  readonly otherConnection: (name: string) => JobQueue;
}

const SHORTEST_LEASE_MS = 100;

export class Queue implements JobQueue {
  readonly #parts: QueueParts & WorkerParts;
  readonly #defaultQueue: string;
  readonly #workers = new Set<Worker>();
  readonly #pushes = new Set<Promise<unknown>>();
  #closing: Promise<void> | undefined;
  #isClosed = false;

  constructor(parts: QueueParts, policy: QueuePolicy) {
    const { queue = 'default', lease = 20, maxTakeovers = 5 } = policy;
    const leaseMs = milliseconds('lease', lease);
    if (leaseMs < SHORTEST_LEASE_MS) throw invalidOption('lease', lease, `${SHORTEST_LEASE_MS}ms or more`);
    if (typeof parts.driver?.reserve !== 'function') {
      throw invalidOption('driver', parts.driver, 'a queue driver, such as databaseDriver({ db })');
    }
    this.#parts = { ...parts, leaseMs, maxTakeovers: wholeNumber('maxTakeovers', maxTakeovers, 0) };
    this.#defaultQueue = queueName('queue', queue);
  }

  push(job: Handles, options: PushOptions = {}): Promise<string> {
    const transaction = currentTransaction();
    // A failure that nobody handles must still surface, so the promise given out is not the tracked one.
    const pushing = this.#push(job, options, transaction);
    this.#pushes.add(pushing);
    const pushed = pushing.finally(() => this.#pushes.delete(pushing));
    transaction?.waitFor(pushed);
    return pushed;
  }

  async work(options: WorkOptions = {}): Promise<void> {
    if (this.#closing) throw this.#closedError();
    const app: Application | undefined = this.#parts.app ?? currentContext().app;
    const worker = new Worker({ ...this.#parts, app }, workSettings(options, this.#defaultQueue));
    const withdraw = app?.onDrain(() => worker.stop());
    this.#workers.add(worker);
    try {
      await worker.finished;
    } finally {
      this.#workers.delete(worker);
      withdraw?.();
    }
  }

  async install(): Promise<void> {
    await this.#parts.driver.install?.();
  }

  async check(): Promise<string> {
    return (await this.#parts.driver.check?.()) ?? 'Is configured.';
  }

  async failed(options: { limit?: number | undefined } = {}): Promise<FailedJob[]> {
    refuseUnknownOptions('failed()', options, ['limit']);
    return this.#parts.driver.failed(wholeNumber('limit', options.limit ?? 100, 1));
  }

  async retry(id: string): Promise<boolean> {
    // To the driver, no id means every job.
    if (typeof id !== 'string') throw invalidOption('The id of a failed job', id, 'the id as text');
    return (await this.#retry(id)) > 0;
  }

  retryAll(): Promise<number> {
    return this.#retry(undefined);
  }

  makeDefault(): this {
    setDefaultQueue(this);
    return this;
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #push(job: Handles & JobOptions, options: PushOptions, transaction?: Transaction): Promise<string> {
    refuseUnknownOptions('push()', options, ['queue', 'connection', 'delay']);
    const name = nameOfJob(job);
    const { driver, connection: own, otherConnection } = this.#parts;
    const connection = options.connection ?? job.connection ?? own;
    if (connection !== own) return otherConnection(connection).push(job, { ...options, connection });

    if (this.#isClosed) throw this.#closedError();
    if (transaction && transaction.database !== driver.database) {
      const message = `${name} cannot commit with the open transaction: the queue keeps its jobs on another connection.`;
      throw new TenonError('E_OUTBOX_MISSING', message, {
        hint: 'Keep the queue on the connection that holds the data, or dispatch in db.afterCommit().',
      });
    }
    const queue = queueName(`The queue of ${name}`, options.queue ?? job.queue ?? this.#defaultQueue);
    const delayMs = milliseconds(`The delay of ${name}`, options.delay ?? job.delay ?? 0);
    const stored = seal(job, name, queue);
    await driver.push(stored, delayMs);
    this.#wakeWorkers(transaction);
    return stored.id;
  }

  async #retry(id: string | undefined): Promise<number> {
    const count = await this.#parts.driver.retry(id);
    this.#wakeWorkers(currentTransaction());
    return count;
  }

  #wakeWorkers(transaction: Transaction | undefined): void {
    if (transaction?.isOpen) transaction.afterCommit(this.#wakeNow);
    else this.#wakeNow();
  }

  readonly #wakeNow = (): void => {
    for (const worker of this.#workers) worker.wake();
  };

  async #close(): Promise<void> {
    // The jobs that are finishing may dispatch, and so may a `dispatch()` whose microtask is yet to run.
    await Promise.all(Array.from(this.#workers, (worker) => worker.stop()));
    this.#isClosed = true;
    forgetDefaultQueue(this);
    await Promise.allSettled(this.#pushes);
    await this.#parts.driver.close?.();
  }

  #closedError(): TenonError {
    return new TenonError('E_QUEUE_CLOSED', `The queue connection "${this.#parts.connection}" is closed.`, {
      hint: 'Close it only after the code that uses it has finished.',
    });
  }
}
