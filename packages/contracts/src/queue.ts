import type { AsyncCodec, Encoded } from './codec.js';
import type { Duration } from './duration.js';
import { frameworkToken, type Class, type Token } from './token.js';

/** A job as every driver stores it, as JSON. A field may be added; none may change its meaning. */
export interface JobEnvelope {
  readonly version: 1;
  /** The same through every attempt, takeover and retry. */
  readonly id: string;
  /** The stored name of the job's class. */
  readonly name: string;
  /** The job's own fields, through the codec. */
  readonly payload: Encoded;
  /** The worker's own settings apply where these three are absent. */
  readonly tries?: number | undefined;
  readonly timeoutMs?: number | undefined;
  readonly backoffMs?: readonly number[] | undefined;
  /** JSON for each hook that follows this job, by the hook's name. */
  readonly metadata?: Readonly<Record<string, unknown>> | undefined;
  /** Names the lock that keeps a second job of its kind out, and says how long that lasts. */
  readonly unique?: { readonly key: string; readonly forMs: number } | undefined;
  /** Of the request that dispatched the job. */
  readonly requestId?: string | undefined;
  /** Of the span that dispatched the job, in W3C's form. */
  readonly traceparent?: string | undefined;
  /** In ISO 8601. */
  readonly dispatchedAt: string;
}

/** To be queued it must be an instance of a class, which need not extend `Job`. */
export interface Queueable {
  handle(...injected: never[]): unknown;
}

/** Each of these, except `metadata`, wins over the job's own field of the same name. */
export interface PushOptions {
  readonly queue?: string | undefined;
  readonly connection?: string | undefined;
  readonly delay?: Duration | undefined;
  readonly tries?: number | undefined;
  readonly timeout?: Duration | undefined;
  readonly backoff?: Duration | readonly Duration[] | undefined;
  /** JSON for each hook that is to follow the job, by the hook's name. */
  readonly metadata?: Readonly<Record<string, unknown>> | undefined;
}

/** A job that is ready to be queued, as plain JSON. Its id is `envelope.id`. */
export interface SealedJob {
  readonly envelope: JobEnvelope;
  readonly connection: string;
  readonly queue: string;
  /** Counted from `pushSealed`. */
  readonly delayMs: number;
}

export type JobOutcome =
  | { readonly status: 'succeeded' | 'skipped' }
  | { readonly status: 'failed'; readonly error: Error };

export interface JobStart {
  /** Ends the job as skipped, without calling `handle`. */
  readonly skip?: boolean | undefined;
  /** The running job reads it with `exposedTo(job, hookName)`. That of the hook `batch` is `this.batch`. */
  readonly expose?: unknown;
}

/**
 * Follows each job that has metadata under the hook's name. Hooks run in the order they were added,
 * in the job's scope and outside any transaction. When one throws they are called again, and after
 * five failures the job is left unacknowledged for a takeover. So both methods must be safe to repeat.
 */
export interface JobHook<Data = unknown> {
  /** Before each attempt. */
  starting?(job: JobAttempt, data: Data): JobStart | void | Promise<JobStart | void>;
  /**
   * For the final outcome, before the job is acknowledged or moved to the failed jobs. A job of
   * unknown class, an undecodable one and an abandoned one settle as failed. A failed job that is
   * retried settles again.
   */
  settled(job: JobAttempt, data: Data, outcome: JobOutcome): unknown;
}

export interface JobQueue {
  /** Stores values as a job's fields are stored: a model by its key, to be loaded afresh. */
  readonly codec: AsyncCodec;
  /** Gives the job's id. Inside a transaction, the job commits with it or not at all. */
  push(job: Queueable, options?: PushOptions): Promise<string>;
  /** Checks the job and fixes its id and payload, but queues nothing. */
  seal(job: Queueable, options?: PushOptions): SealedJob;
  /**
   * Queues each job on its own connection, as `push` does, keeping the ids. It leaves out an id that
   * is still waiting or running, and does not look at a job's uniqueness.
   */
  pushSealed(jobs: readonly SealedJob[]): Promise<void>;
  /** Runs the job here and now, in the caller's transaction, and gives what `handle` returns. */
  dispatchSync<Job extends Queueable>(job: Job): Promise<Awaited<ReturnType<Job['handle']>>>;
  /** Lets the workers of every connection run these classes. Registering one twice is harmless. */
  register(jobs: readonly Class<Queueable>[]): void;
  /** For every connection. A worker fails a job whose metadata names a hook that it lacks. */
  addHook<Data>(name: string, hook: JobHook<Data>): void;
}

export const JobQueue: Token<JobQueue> = frameworkToken('JobQueue');

export interface JobAttempt {
  readonly jobId: string;
  readonly jobName: string;
  readonly connection: string;
  readonly queue: string;
  /** The number of this attempt, from 1. */
  readonly attempts: number;
}

/** When it is bound, each attempt's `handle` runs through it. The context then holds the envelope's `traceparent`. */
export interface JobTracer {
  job<R>(attempt: JobAttempt, work: () => Promise<R>): Promise<R>;
}

export const JobTracer: Token<JobTracer> = frameworkToken('JobTracer');

abstract class JobEvent implements JobAttempt {
  readonly jobId: string;
  readonly jobName: string;
  readonly connection: string;
  readonly queue: string;
  readonly attempts: number;

  constructor(attempt: JobAttempt) {
    this.jobId = attempt.jobId;
    this.jobName = attempt.jobName;
    this.connection = attempt.connection;
    this.queue = attempt.queue;
    this.attempts = attempt.attempts;
  }
}

export class JobProcessing extends JobEvent {
  static readonly eventName = 'tenon.queue.job-processing';
}

/** The job succeeded and has left the queue. */
export class JobProcessed extends JobEvent {
  static readonly eventName = 'tenon.queue.job-processed';

  constructor(
    attempt: JobAttempt,
    readonly durationMs: number,
  ) {
    super(attempt);
  }
}

/** The job left the queue without running: a hook said so, or it was a second copy of a unique job. */
export class JobSkipped extends JobEvent {
  static readonly eventName = 'tenon.queue.job-skipped';
}

/** The job handed itself back without using up a try. */
export class JobReleased extends JobEvent {
  static readonly eventName = 'tenon.queue.job-released';

  constructor(
    attempt: JobAttempt,
    readonly delayMs: number,
  ) {
    super(attempt);
  }
}

/** An attempt failed, and the job will be tried again after the delay. */
export class JobAttemptFailed extends JobEvent {
  static readonly eventName = 'tenon.queue.job-attempt-failed';

  constructor(
    attempt: JobAttempt,
    readonly error: Error,
    readonly delayMs: number,
  ) {
    super(attempt);
  }
}

/** The job failed for good, and is among the failed jobs. */
export class JobFailed extends JobEvent {
  static readonly eventName = 'tenon.queue.job-failed';

  constructor(
    attempt: JobAttempt,
    readonly error: Error,
  ) {
    super(attempt);
  }
}

/** Something went wrong around the jobs, such as a lost connection or lease. The worker goes on. */
export class WorkerErrorOccurred {
  static readonly eventName = 'tenon.queue.worker-error-occurred';

  constructor(
    readonly connection: string,
    readonly error: Error,
  ) {}
}
