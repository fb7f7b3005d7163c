import { JobQueue as Contract, type Token } from '@tenonjs/contracts';
import type { FailedJob } from './driver.js';
import type { WorkOptions } from './worker/work-options.js';

export interface JobQueue extends Contract, AsyncDisposable {
  /** Creates the driver's tables, for use without migrations. Does nothing when they are there. */
  install(): Promise<void>;
  /** Runs jobs one at a time until it is stopped. It finishes the current job first. */
  work(options?: WorkOptions): Promise<void>;
  /** The newest failed jobs: 100, unless `limit` says otherwise. */
  failed(options?: { limit?: number | undefined }): Promise<FailedJob[]>;
  /** Puts a failed job back on its queue, with the same id and all its tries. False if there is none. */
  retry(id: string): Promise<boolean>;
  /** Gives how many jobs were put back. */
  retryAll(): Promise<number>;
  /** Makes this the queue of `Job.dispatch()` outside any application. */
  makeDefault(): this;
  /** Stops the workers, and waits for them and for the dispatches under way. Leaves the database open. */
  close(): Promise<void>;
}

export const JobQueue = Contract as Token<JobQueue>;
