import type { Batch, BatchJobs } from '@tenonjs/contracts';
import type { BatchRecord } from '../store.js';
import { reviveError } from './stored-error.js';

export interface BatchActions {
  add(record: BatchRecord, jobs: BatchJobs): Promise<Batch>;
  cancel(id: string): Promise<Batch>;
  fresh(id: string): Promise<Batch>;
}

export class BatchSnapshot implements Batch {
  readonly id: string;
  readonly name: string;
  readonly totalJobs: number;
  readonly pendingJobs: number;
  readonly processedJobs: number;
  readonly failedJobs: number;
  readonly skippedJobs: number;
  readonly allowsFailures: boolean;
  readonly createdAt: Date;
  readonly cancelledAt: Date | undefined;
  readonly finishedAt: Date | undefined;
  readonly #record: BatchRecord;
  readonly #actions: BatchActions;
  #error: Error | undefined;

  constructor(record: BatchRecord, actions: BatchActions) {
    this.#record = record;
    this.#actions = actions;
    this.id = record.id;
    this.name = record.name;
    this.totalJobs = record.total;
    this.processedJobs = record.succeeded + record.failed + record.skipped;
    this.pendingJobs = record.total - this.processedJobs;
    this.failedJobs = record.failed;
    this.skippedJobs = record.skipped;
    this.allowsFailures = record.allowsFailures;
    this.createdAt = new Date(record.createdAt);
    this.cancelledAt = record.cancelledAt === undefined ? undefined : new Date(record.cancelledAt);
    this.finishedAt = record.finishedAt === undefined ? undefined : new Date(record.finishedAt);
  }

  /** A getter, so that a batch which is sent as JSON does not show it to a client. */
  get error(): Error | undefined {
    return (this.#error ??= this.#record.error && reviveError(this.#record.error));
  }

  progress(): number {
    if (this.finished()) return 100;
    return Math.min(99, Math.floor((this.processedJobs * 100) / (this.totalJobs || 1)));
  }

  cancelled(): boolean {
    return this.cancelledAt !== undefined;
  }

  finished(): boolean {
    return this.finishedAt !== undefined;
  }

  add(jobs: BatchJobs): Promise<Batch> {
    return this.#actions.add(this.#record, jobs);
  }

  cancel(): Promise<Batch> {
    return this.#actions.cancel(this.id);
  }

  fresh(): Promise<Batch> {
    return this.#actions.fresh(this.id);
  }
}
