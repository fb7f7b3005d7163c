import { TenonError, type Batch, type BatchJobs, type Clock, type JobHook } from '@tenonjs/contracts';
import { currentTransaction } from '@tenonjs/contracts/context';
import { batchMissing } from '../errors.js';
import type { BatchRecord, BatchStore, PruneLimits } from '../store.js';
import type { Portion } from './batch-change.js';
import { batchHook } from './batch-hook.js';
import { isBatchId, newBatchId } from './batch-id.js';
import { BatchSnapshot, type BatchActions } from './batch-snapshot.js';
import { Ledger } from './ledger.js';
import type { Plan } from './plan.js';
import { readPortions } from './portions.js';
import { checkBatchJobs, Sealer, type SealerParts } from './sealer.js';
import { Watcher } from './watcher.js';

export interface BatchesParts extends SealerParts {
  readonly store: BatchStore;
  readonly clock: Clock;
  readonly pollMs: number;
  readonly report: (error: unknown) => void;
}

const PRUNED_AT_ONCE = 200;

/** Dispatches, reads and changes batches and chains. */
export class Batches implements BatchActions {
  readonly hook: JobHook;
  readonly store: BatchStore;
  readonly #parts: BatchesParts;
  readonly #ledger: Ledger;
  readonly #watcher: Watcher;
  readonly #writes = new Set<Promise<unknown>>();
  readonly #snapshot = (record: BatchRecord): Batch => new BatchSnapshot(record, this);

  constructor(parts: BatchesParts) {
    const snapshot = this.#snapshot;
    this.#parts = parts;
    this.store = parts.store;
    this.#watcher = new Watcher({ ...parts, snapshot });
    this.#ledger = new Ledger({ ...parts, onCommit: (record) => this.#watcher.see(record) });
    this.hook = batchHook({ ...parts, ledger: this.#ledger, snapshot });
  }

  async dispatch(plan: Plan): Promise<Batch> {
    const record = await this.#track(this.#fill(plan));
    // A sync queue has run the jobs by now. The batch has committed, so a failed read must not reject.
    const [latest = record] = currentTransaction() ? [] : await this.store.find([record.id]).catch(() => []);
    await this.#watcher.idle(record.id);
    return this.#snapshot(latest);
  }

  async add(record: BatchRecord, jobs: BatchJobs): Promise<Batch> {
    return this.#snapshot(await this.#track(this.#add(record, jobs)));
  }

  async cancel(id: string): Promise<Batch> {
    const record = await this.#track(this.#ledger.change(id, (change) => change.cancel()));
    return this.#snapshot(existing(id, record));
  }

  async fresh(id: string): Promise<Batch> {
    const [record] = await this.store.find([id]);
    return this.#snapshot(existing(id, record));
  }

  async find(id: string): Promise<Batch | undefined> {
    const [record] = isBatchId(id) ? await this.store.find([id]) : [];
    return record?.kind === 'batch' ? this.#snapshot(record) : undefined;
  }

  async newest(limit: number, before: string | undefined): Promise<Batch[]> {
    return (await this.store.newest(limit, before)).map(this.#snapshot);
  }

  async prune(limits: PruneLimits): Promise<number> {
    const { store } = this;
    for (let count = 0; ;) {
      const ids = await store.prunable(limits, PRUNED_AT_ONCE);
      if (ids.length === 0) return count;
      await store.transaction(() => store.delete(ids));
      count += ids.length;
    }
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.#writes);
    await this.#watcher.close();
  }

  /** An open transaction and `close` both wait for a write, so that a forgotten `await` loses nothing. */
  #track<T>(write: Promise<T>): Promise<T> {
    this.#writes.add(write);
    currentTransaction()?.waitFor(write);
    return write.finally(() => this.#writes.delete(write));
  }

  async #fill(plan: Plan): Promise<BatchRecord> {
    const transaction = currentTransaction();
    const blank = blankRecord(plan, this.#parts.clock.now());
    const { id } = blank;
    const sealer = new Sealer(this.#parts, blank, plan.delay);
    const callbacks = Array.from(plan.callbackJobs, ([kind, jobs]) => sealer.callback(kind, jobs));
    this.#watcher.watch(id, plan.functions);
    transaction?.afterRollback(() => this.#watcher.forget(id));

    let saved: BatchRecord | undefined;
    try {
      await readPortions(plan.jobs, sealer, async (portion, isSealed) => {
        saved = saved
          ? await this.#continueFilling(id, portion, isSealed)
          : await this.#ledger.open({ ...blank, isSealed }, callbacks, portion);
        return saved.cancelledAt === undefined;
      });
    } catch (error) {
      // A transaction is rolled back by the failure. Without one, the earlier portions are already running.
      if (!saved || transaction) this.#watcher.forget(id);
      else await this.#ledger.change(id, (change) => change.abort(error)).catch(this.#parts.report);
      throw error;
    }
    return saved!;
  }

  async #continueFilling(id: string, portion: Portion, isLast: boolean): Promise<BatchRecord> {
    const record = await this.#ledger.change(id, async (change) => {
      if (change.record.finishedAt !== undefined) return;
      await change.append(portion);
      change.record.isSealed ||= isLast;
    });
    return existing(id, record);
  }

  async #add(record: BatchRecord, jobs: BatchJobs): Promise<BatchRecord> {
    checkBatchJobs(jobs);
    const { id } = record;
    let saved: BatchRecord | undefined;
    await readPortions(jobs, new Sealer(this.#parts, record), async (portion) => {
      if (saved && portion.size === 0) return true;
      const extended = await this.#ledger.change(id, (change) => {
        if (change.record.finishedAt !== undefined) throw batchFinished(id);
        return change.append(portion);
      });
      saved = existing(id, extended);
      return saved.cancelledAt === undefined;
    });
    return saved!;
  }
}

function blankRecord(plan: Plan, createdAt: number): BatchRecord {
  const { kind, name, allowsFailures, queue, connection } = plan;
  return {
    version: 1,
    id: newBatchId(),
    kind,
    name,
    allowsFailures,
    queue,
    connection,
    createdAt,
    total: 0,
    succeeded: 0,
    failed: 0,
    skipped: 0,
    isSealed: false,
    heldCallbacks: [...plan.callbackJobs.keys()],
    runningCallbacks: 0,
  };
}

function existing(id: string, record: BatchRecord | undefined): BatchRecord {
  if (record) return record;
  throw batchMissing(id);
}

function batchFinished(id: string): TenonError {
  return new TenonError('E_BATCH_FINISHED', `The batch ${id} has finished, and takes no more jobs.`, {
    hint: 'Add jobs from one of its own jobs, which keeps it open, or dispatch a new batch.',
  });
}
