import type { Database, JobOutcome, SealedJob, Token } from '@tenonjs/contracts';
import { frameworkToken } from '@tenonjs/contracts/support';

export type CallbackKind = 'then' | 'catch' | 'finally';

export interface StoredError {
  readonly name: string;
  readonly message: string;
  readonly code?: string | undefined;
  readonly stack?: string | undefined;
}

/** A batch or a chain, as JSON. Its size does not grow with its jobs. Times are milliseconds since 1970. */
export interface BatchRecord {
  readonly version: 1;
  /** Sorts by the time of dispatch. */
  readonly id: string;
  readonly kind: 'batch' | 'chain';
  readonly name: string;
  readonly allowsFailures: boolean;
  readonly queue?: string | undefined;
  readonly connection?: string | undefined;
  readonly createdAt: number;
  total: number;
  succeeded: number;
  failed: number;
  skipped: number;
  /** False while the dispatcher is still reading its jobs. */
  isSealed: boolean;
  /** The kinds of callback that have jobs which are not queued yet. */
  heldCallbacks: readonly CallbackKind[];
  /** Callback jobs that are queued and have not ended. */
  runningCallbacks: number;
  error?: StoredError | undefined;
  cancelledAt?: number | undefined;
  finishedAt?: number | undefined;
  /** Fixed when it finishes, since a later retry changes the counts. */
  wasSuccessful?: boolean | undefined;
}

/** What is kept for one job of a batch, or for one kind of callback, as JSON. */
export interface BatchStep {
  readonly version: 1;
  /** The job's id, or the kind of callback. */
  readonly key: string;
  readonly outcome?: JobOutcome['status'] | undefined;
  /** The next job of its chain, or the callback's jobs, until they are queued. */
  readonly followers?: readonly SealedJob[] | undefined;
}

export interface PruneLimits {
  /** Those that finished at or before this time, and whose callback jobs have ended. */
  readonly finishedBy: number;
  /** Any other that was dispatched at or before this time. */
  readonly unfinishedBy?: number | undefined;
}

/** Keeps records and steps as it is given them. What they mean is the bus's business. */
export interface BatchStore {
  /** The connection whose transactions it joins. With one, jobs are queued in the same transaction. */
  readonly database?: Database | undefined;
  /** Every write is made inside it. `work` may run again after a rollback. */
  transaction<R>(work: () => Promise<R>): Promise<R>;
  create(record: BatchRecord): Promise<void>;
  /** Reads the record, and keeps other writers from it and its steps until the transaction ends. */
  lock(id: string): Promise<BatchRecord | undefined>;
  update(record: BatchRecord): Promise<void>;
  /** Deletes the records with their steps. */
  delete(ids: readonly string[]): Promise<void>;
  /** Those of them that exist, in any order. */
  find(ids: readonly string[]): Promise<BatchRecord[]>;
  /** Batches and no chains, by falling id, starting below `before`. */
  newest(limit: number, before?: string): Promise<BatchRecord[]>;
  /** The ids of up to `limit` records. */
  prunable(limits: PruneLimits, limit: number): Promise<string[]>;
  step(id: string, key: string): Promise<BatchStep | undefined>;
  addSteps(id: string, steps: readonly BatchStep[]): Promise<void>;
  updateStep(id: string, step: BatchStep): Promise<void>;
  install?(): Promise<void>;
  /** Throws if the store cannot be used, and otherwise describes it. */
  check?(): Promise<string>;
}

/** Bind it to give an application a store of your own. */
export const BatchStore: Token<BatchStore> = frameworkToken('BatchStore');

/** When nothing more was left to happen to it. */
export function closedAt(record: BatchRecord): number | undefined {
  return record.runningCallbacks === 0 ? record.finishedAt : undefined;
}
