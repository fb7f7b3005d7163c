import type { JobOutcome, SealedJob } from '@tenonjs/contracts';
import type { BatchRecord, BatchStep, BatchStore, CallbackKind } from '../store.js';
import type { Membership } from './membership.js';
import { storeError } from './stored-error.js';

/** Sealed jobs that join a batch together. */
export interface Portion {
  /** The single jobs, and the first job of each chain. */
  readonly heads: SealedJob[];
  readonly steps: BatchStep[];
  /** Counts every job of a chain. */
  size: number;
}

/** The rules of a batch: one change to a locked record, and the jobs that it makes due. */
export class BatchChange {
  readonly record: BatchRecord;
  readonly due: SealedJob[] = [];
  /** The number of jobs that it has added, to be run. */
  added = 0;
  readonly #store: BatchStore;
  readonly #now: number;

  constructor(store: BatchStore, record: BatchRecord, now: number) {
    this.#store = store;
    this.record = record;
    this.#now = now;
  }

  async append({ heads, steps, size }: Portion): Promise<void> {
    const { record } = this;
    record.total += size;
    if (record.cancelledAt !== undefined) {
      record.skipped += size;
      return;
    }
    this.added += size;
    await this.#store.addSteps(record.id, steps);
    for (const head of heads) this.due.push(head);
  }

  /** Also seals it, which is the way out for a batch whose dispatcher died while filling it. */
  cancel(): void {
    if (this.record.finishedAt !== undefined) return;
    this.record.cancelledAt ??= this.#now;
    this.record.isSealed = true;
  }

  /** The source of its jobs failed. */
  abort(error: unknown): void {
    if (this.record.finishedAt === undefined) this.record.error ??= storeError(error);
    this.cancel();
  }

  /** A job's first outcome stands, with one exception: a failed job may succeed when it is retried. */
  async settle(jobId: string, membership: Membership, outcome: JobOutcome): Promise<void> {
    const { record } = this;
    const step = await this.#store.step(record.id, jobId);
    const isRetry = step?.outcome !== undefined;
    if (isRetry && !(step.outcome === 'failed' && outcome.status === 'succeeded')) return;

    const { behind = 0, isCallback } = membership;
    if (isCallback) {
      if (!isRetry) record.runningCallbacks--;
    } else if (isRetry) this.#countRecovery(behind, step.followers);
    else this.#count(outcome, behind, step?.followers);

    const canResume = record.kind === 'chain' && outcome.status === 'failed';
    const followers = canResume ? step?.followers : undefined;
    const settled: BatchStep = { version: 1, key: jobId, outcome: outcome.status, followers };
    await (step ? this.#store.updateStep(record.id, settled) : this.#store.addSteps(record.id, [settled]));
  }

  /** Finishes the batch if nothing is left, and makes the callback jobs due whose time has come. */
  async conclude(): Promise<void> {
    const { record } = this;
    if (record.error) await this.#release('catch');
    const isDrained = record.succeeded + record.failed + record.skipped === record.total;
    if (record.finishedAt === undefined && record.isSealed && isDrained) {
      record.finishedAt = this.#now;
      record.wasSuccessful = record.cancelledAt === undefined && record.succeeded === record.total;
      if (record.wasSuccessful) await this.#release('then');
    }
    if (record.finishedAt !== undefined && record.runningCallbacks === 0) await this.#release('finally');
  }

  #count(outcome: JobOutcome, behind: number, followers: readonly SealedJob[] = []): void {
    const { record } = this;
    record[outcome.status]++;
    if (outcome.status === 'failed') {
      record.error ??= storeError(outcome.error);
      if (!record.allowsFailures) record.cancelledAt ??= this.#now;
    }
    if (outcome.status === 'succeeded' && record.cancelledAt === undefined) this.due.push(...followers);
    else record.skipped += behind;
  }

  /** Only a chain outside a batch still has its followers: in a batch they have ended, as skipped. */
  #countRecovery(behind: number, followers: readonly SealedJob[] | undefined): void {
    const { record } = this;
    record.failed--;
    record.succeeded++;
    if (!followers) return;
    record.skipped -= behind;
    record.finishedAt = undefined;
    this.due.push(...followers);
  }

  async #release(kind: CallbackKind): Promise<void> {
    const { record } = this;
    if (!record.heldCallbacks.includes(kind)) return;
    const jobs = (await this.#store.step(record.id, kind))?.followers ?? [];
    record.heldCallbacks = record.heldCallbacks.filter((held) => held !== kind);
    record.runningCallbacks += jobs.length;
    this.due.push(...jobs);
  }
}
