import {
  type Application,
  type AsyncCodec,
  type Database,
  type Duration,
  type JobHook,
  type PushOptions,
  type SealedJob,
} from '@tenonjs/contracts';
import { currentContext, currentTransaction } from '@tenonjs/contracts/context';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { forgetDefaultQueue, setDefaultQueue } from './default-queue.js';
import { Dispatcher, queueClosed } from './dispatch/dispatcher.js';
import { Outbox } from './dispatch/outbox.js';
import type { FailedJob, QueueSize } from './driver.js';
import type { JobQueue, PoppedJob } from './job-queue.js';
import type { DurationField, Handles, JobClass } from './job-types.js';
import { invalidOption, milliseconds, queueName, wholeNumber } from './option-checks.js';
import type { Observer } from './worker/observers.js';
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

export interface QueueParts extends Omit<
  WorkerParts,
  'leaseMs' | 'maxTakeovers' | 'defaultQueue' | 'outboxes'
> {
  readonly outbox: readonly Database[] | false;
  readonly otherConnection: (name: string) => Queue;
}

const SHORTEST_LEASE_MS = 100;

export class Queue implements JobQueue {
  readonly codec: AsyncCodec;
  readonly #parts: WorkerParts;
  readonly #dispatcher: Dispatcher;
  readonly #workers = new Set<Worker>();
  #closing: Promise<void> | undefined;

  constructor(parts: QueueParts, policy: QueuePolicy) {
    const { queue = 'default', lease = 20, maxTakeovers = 5 } = policy;
    const { driver, outbox, connection, otherConnection } = parts;
    const leaseMs = milliseconds('lease', lease);
    if (leaseMs < SHORTEST_LEASE_MS) throw invalidOption('lease', lease, `${SHORTEST_LEASE_MS}ms or more`);
    if (typeof driver?.reserve !== 'function') {
      throw invalidOption('driver', driver, 'a queue driver, such as databaseDriver({ db })');
    }
    const databases = new Set(driver.isVolatile ? [] : outbox || []);
    if (driver.database) databases.delete(driver.database);
    this.codec = parts.codec;
    this.#parts = {
      ...parts,
      leaseMs,
      maxTakeovers: wholeNumber('maxTakeovers', maxTakeovers, 0),
      defaultQueue: queueName('queue', queue),
      outboxes: Array.from(databases, (db) => new Outbox(db, connection, driver)),
    };
    this.#dispatcher = new Dispatcher({
      ...this.#parts,
      pushesAfterCommit: outbox === false || driver.isVolatile === true,
      other: (name) => otherConnection(name).#dispatcher,
      onQueued: this.#wakeWorkers,
    });
  }

  push(job: Handles, options: PushOptions = {}): Promise<string> {
    return this.#dispatcher.push(job, options);
  }

  pushOn(queue: string, job: Handles, options: PushOptions = {}): Promise<string> {
    return this.push(job, extended(options, { queue }));
  }

  later(delay: Duration, job: Handles, options: PushOptions = {}): Promise<string> {
    return this.push(job, extended(options, { delay }));
  }

  bulk(jobs: Iterable<Handles>, options: PushOptions = {}): Promise<string[]> {
    return this.#dispatcher.bulk(jobs, options);
  }

  seal(job: Handles, options: PushOptions = {}): SealedJob {
    return this.#dispatcher.seal(job, options);
  }

  pushSealed(jobs: readonly SealedJob[]): Promise<void> {
    return this.#dispatcher.pushSealed(jobs);
  }

  async dispatchSync<Job extends Handles>(job: Job): Promise<Awaited<ReturnType<Job['handle']>>> {
    const { runNow } = await import('./worker/run-now.js');
    return (await runNow(this.#parts, job)) as Awaited<ReturnType<Job['handle']>>;
  }

  register(jobs: readonly JobClass[]): void {
    this.#parts.jobs.add(jobs);
  }

  addHook<Data>(name: string, hook: JobHook<Data>): void {
    this.#parts.hooks.add(name, hook);
  }

  before(observer: Observer<'before'>): () => void {
    return this.#parts.observers.add('before', observer);
  }

  after(observer: Observer<'after'>): () => void {
    return this.#parts.observers.add('after', observer);
  }

  failing(observer: Observer<'failing'>): () => void {
    return this.#parts.observers.add('failing', observer);
  }

  looping(observer: Observer<'looping'>): () => void {
    return this.#parts.observers.add('looping', observer);
  }

  async work(options: WorkOptions = {}): Promise<void> {
    if (this.#closing) throw queueClosed(this.#parts.connection);
    const app: Application | undefined = this.#parts.app ?? currentContext().app;
    const worker = new Worker({ ...this.#parts, app }, workSettings(options, this.#parts.defaultQueue));
    const withdraw = app?.onDrain(() => worker.stop());
    this.#workers.add(worker);
    try {
      await worker.finished;
    } finally {
      this.#workers.delete(worker);
      withdraw?.();
    }
  }

  async pop(queue?: string): Promise<PoppedJob | undefined> {
    if (this.#closing) throw queueClosed(this.#parts.connection);
    const { pop } = await import('./worker/without-worker.js');
    return pop(this.#parts, this.#named(queue));
  }

  async size(queue?: string): Promise<QueueSize> {
    return this.#parts.driver.size(this.#named(queue));
  }

  async queues(): Promise<string[]> {
    return (await this.#parts.driver.queues()).sort();
  }

  async clear(queue?: string): Promise<number> {
    return this.#parts.driver.clear(this.#named(queue));
  }

  async install(): Promise<void> {
    await this.#parts.driver.install?.();
    for (const outbox of this.#parts.outboxes) await outbox.install();
  }

  async check(): Promise<string> {
    const findings = [(await this.#parts.driver.check?.()) ?? 'Is configured.'];
    for (const outbox of this.#parts.outboxes) findings.push(await outbox.check());
    return findings.join(' ');
  }

  async failed(options: { limit?: number | undefined } = {}): Promise<FailedJob[]> {
    refuseUnknownOptions('failed()', options, ['limit']);
    return this.#parts.driver.failed(wholeNumber('limit', options.limit ?? 100, 1));
  }

  async retry(id: string): Promise<boolean> {
    return (await this.#retry(failedJobId(id))) > 0;
  }

  retryAll(): Promise<number> {
    return this.#retry(undefined);
  }

  async forget(id: string): Promise<boolean> {
    return this.#parts.driver.forget(failedJobId(id));
  }

  flush(): Promise<number> {
    return this.#parts.driver.prune();
  }

  async pruneFailed(age: Duration): Promise<number> {
    return this.#parts.driver.prune(milliseconds('The age of the failed jobs', age));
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

  #named(queue: string | undefined): string {
    return queueName('A queue name', queue ?? this.#parts.defaultQueue);
  }

  async #retry(id: string | undefined): Promise<number> {
    const count = await this.#parts.driver.retry(id);
    currentTransaction()?.afterCommit(this.#wakeWorkers);
    this.#wakeWorkers();
    return count;
  }

  readonly #wakeWorkers = (): void => {
    for (const worker of this.#workers) worker.wake();
  };

  async #close(): Promise<void> {
    // The jobs that are finishing may dispatch, and so may a `dispatch()` whose microtask is yet to run.
    await Promise.all(Array.from(this.#workers, (worker) => worker.stop()));
    forgetDefaultQueue(this);
    await this.#dispatcher.close();
    await this.#parts.driver.close?.();
  }
}

/** What is not an object is passed on as it is, for the dispatch to refuse. */
function extended(options: PushOptions, more: PushOptions): PushOptions {
  return typeof options === 'object' ? { ...options, ...more } : options;
}

/** To the driver, no id means every job. */
function failedJobId(id: unknown): string {
  if (typeof id === 'string') return id;
  throw invalidOption('The id of a failed job', id, 'the id as text');
}
