import { frameworkToken, type Token } from './token.js';

export interface QueueSize {
  /** Due, and free for a worker. */
  readonly waiting: number;
  readonly delayed: number;
  /** Held by a worker. One that died counts until its job is taken over. */
  readonly running: number;
}

export interface FailedJob {
  readonly id: string;
  readonly name: string;
  readonly queue: string;
  /** With its stack and causes. */
  readonly error: string;
  readonly failedAt: Date;
}

/** What an operator does with one queue connection, whatever its driver. */
export interface MonitoredQueue {
  /** The names of the queues that hold jobs, sorted. */
  queues(): Promise<string[]>;
  size(queue?: string): Promise<QueueSize>;
  /** The newest failed jobs: 100, unless `limit` says otherwise. */
  failed(options?: { limit?: number | undefined }): Promise<FailedJob[]>;
  /** Puts a failed job back on its queue, with the same id and all its tries. False if there is none. */
  retry(id: string): Promise<boolean>;
  /** Deletes a failed job. False if there is none. */
  forget(id: string): Promise<boolean>;
}

/** The application's queue connections by name. */
export interface QueueMonitor {
  readonly defaultName: string;
  connection(name?: string): MonitoredQueue;
}

export const QueueMonitor: Token<QueueMonitor> = frameworkToken('QueueMonitor');
