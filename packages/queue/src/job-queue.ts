import {
  JobQueue as Contract,
  type Duration,
  type MonitoredQueue,
  type PushOptions,
  type Queueable,
  type Token,
} from '@tenonjs/contracts';
import type { Observer } from './worker/observers.js';
import type { WorkOptions } from './worker/work-options.js';

/** A job that is held for one lease. Left alone, it goes to another worker after that. */
export interface PoppedJob {
  readonly id: string;
  readonly name: string;
  readonly queue: string;
  /** The number of this attempt, from 1. */
  readonly attempts: number;
  payload(): Promise<Record<string, unknown>>;
  /** Does what a worker does with it. The job's own failure is recorded, not thrown. */
  run(): Promise<void>;
  /** Ends it as skipped. */
  delete(): Promise<void>;
  /** False if another worker has it by now. */
  release(delay?: Duration): Promise<boolean>;
}

export interface JobQueue extends Contract, MonitoredQueue, AsyncDisposable {
  pushOn(queue: string, job: Queueable, options?: PushOptions): Promise<string>;
  later(delay: Duration, job: Queueable, options?: PushOptions): Promise<string>;
  /** Gives the ids in order. If one job cannot be stored, none is queued. */
  bulk(jobs: Iterable<Queueable>, options?: PushOptions): Promise<string[]>;
  /** Takes the next job that is due. */
  pop(queue?: string): Promise<PoppedJob | undefined>;
  /** Deletes the waiting and delayed jobs, and gives how many. */
  clear(queue?: string): Promise<number>;
  /** Creates the driver's tables and the outbox, for use without migrations. Does nothing when they are there. */
  install(): Promise<void>;
  /** Runs jobs until it is stopped or reaches a limit. It finishes the current jobs first. */
  work(options?: WorkOptions): Promise<void>;
  /** Before each attempt. These four apply to every connection, and give a function that withdraws them. */
  before(observer: Observer<'before'>): () => void;
  /** After a job has succeeded. */
  after(observer: Observer<'after'>): () => void;
  /** After a job has failed for good. */
  failing(observer: Observer<'failing'>): () => void;
  /** Before each look at the queue. While it returns false, the worker takes no job. */
  looping(observer: Observer<'looping'>): () => void;
  /** Gives how many jobs were put back. */
  retryAll(): Promise<number>;
  /** Deletes every failed job, and gives how many. */
  flush(): Promise<number>;
  /** Deletes the jobs that failed at least `age` ago, and gives how many. */
  pruneFailed(age: Duration): Promise<number>;
  /** Makes this the queue of `Job.dispatch()` outside any application. */
  makeDefault(): this;
  /** Stops the workers, and waits for them and for the dispatches under way. Leaves the database open. */
  close(): Promise<void>;
}

export const JobQueue = Contract as Token<JobQueue>;
