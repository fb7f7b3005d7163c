import type { Encoded } from './codec.js';
import type { Duration } from './duration.js';
import { frameworkToken, type Token } from './token.js';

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
  /** Of the request that dispatched the job. */
  readonly requestId?: string | undefined;
  /** In ISO 8601. */
  readonly dispatchedAt: string;
}

/** Each of these wins over the job's own field of the same name. */
export interface PushOptions {
  readonly queue?: string | undefined;
  readonly connection?: string | undefined;
  readonly delay?: Duration | undefined;
}

export interface JobQueue {
  /** Gives the job's id. Inside a transaction, the job commits with it or not at all. */
  push(job: { handle(...injected: never[]): unknown }, options?: PushOptions): Promise<string>;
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
