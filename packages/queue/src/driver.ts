import type { Database, FailedJob, QueueSize } from '@tenonjs/contracts';

export interface StoredJob {
  readonly id: string;
  readonly name: string;
  readonly queue: string;
  /** The `JobEnvelope` as JSON. A driver keeps it whole and never reads it. */
  readonly envelope: string;
}

export interface OutgoingJob extends StoredJob {
  readonly delayMs: number;
}

/** A job under one worker's lease. Once another worker has it, each method does nothing and gives false. */
export interface Reservation extends StoredJob {
  /** The tries that are used up. */
  readonly failures: number;
  /** How many leases on it have run out since it was last released. */
  readonly takeovers: number;
  renew(): Promise<boolean>;
  complete(): Promise<boolean>;
  /**
   * `complete`, and in the same round trip or commit `reserve` on the same queue, for a lease as long. It
   * may always leave `next` out, and must when the job was not completed. The worker then calls `reserve`.
   */
  completeAndReserve?(): Promise<{ readonly isCompleted: boolean; readonly next?: Reservation | undefined }>;
  /** Without a delay the job keeps its place; with one, even of 0, it goes behind what is due by then. */
  release(failures: number, delayMs?: number): Promise<boolean>;
  /** Moves the job to the failed jobs, in one atomic step. */
  fail(error: string): Promise<boolean>;
}

export type { FailedJob, QueueSize };

/** Stores jobs. Tries, timeouts, leases' lengths and everything else that is policy belong to the queue. */
export interface QueueDriver {
  /** The connection whose open transaction `push` joins. In any other, a dispatch goes through an outbox. */
  readonly database?: Database | undefined;
  /** Its jobs end with the process, so it is given them after the commit and needs no outbox. */
  readonly isVolatile?: boolean | undefined;
  /** Keeps their order, and leaves out each job whose id is still waiting or running on its queue. */
  push(jobs: readonly OutgoingJob[]): Promise<void>;
  /** A driver that has this gets its jobs run by whoever dispatches them. Undefined if the id is running. */
  pushReserved?(job: StoredJob): Reservation | undefined;
  /** Leases the job that has been due longest and has no live lease. Atomic across processes. */
  reserve(queue: string, leaseMs: number): Promise<Reservation | undefined>;
  size(queue: string): Promise<QueueSize>;
  /** The names of the queues that hold jobs, in any order. */
  queues(): Promise<string[]>;
  /** Deletes the waiting and delayed jobs, and gives how many. */
  clear(queue: string): Promise<number>;
  /** Newest first. */
  failed(limit: number): Promise<FailedJob[]>;
  /** Moves one failed job, or all of them, back to its queue with no try used. Gives how many moved. */
  retry(id?: string): Promise<number>;
  /** Deletes a failed job. False if there is none. */
  forget(id: string): Promise<boolean>;
  /** Deletes the jobs that failed at least `ageMs` ago, or all of them. Gives how many. */
  prune(ageMs?: number): Promise<number>;
  /** Makes what the driver stores jobs in, unless it is there. */
  install?(): Promise<void>;
  /** For `tenon doctor`: says what it found, or throws. */
  check?(): Promise<string>;
  close?(): Promise<void>;
}
