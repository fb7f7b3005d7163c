import { TenonError, type Clock, type JobQueue, type SealedJob } from '@tenonjs/contracts';
import { currentTransaction } from '@tenonjs/contracts/context';
import type { BatchRecord, BatchStep, BatchStore } from '../store.js';
import { BatchChange, type Portion } from './batch-change.js';

export interface LedgerParts {
  readonly store: BatchStore;
  readonly queue: () => JobQueue;
  readonly clock: Clock;
  /** Told of each record as it stands once a change has committed. */
  readonly onCommit: (record: BatchRecord) => void;
}

type Edit = (change: BatchChange) => void | Promise<void>;

/** Makes each change to a batch one transaction with the dispatch of the jobs that follow from it. */
export class Ledger {
  readonly #parts: LedgerParts;
  /** For a store with no database: due jobs that the queue refused. The next change sends them. */
  readonly #unsent = new Map<string, readonly SealedJob[]>();

  constructor(parts: LedgerParts) {
    this.#parts = parts;
  }

  open(record: BatchRecord, callbacks: readonly BatchStep[], portion: Portion): Promise<BatchRecord> {
    const { store } = this.#parts;
    const create = async (): Promise<BatchRecord> => {
      await store.create(record);
      await store.addSteps(record.id, callbacks);
      return { ...record };
    };
    return this.#apply(create, (change) => change.append(portion), true) as Promise<BatchRecord>;
  }

  /** Gives nothing if the batch does not exist. */
  change(id: string, edit: Edit): Promise<BatchRecord | undefined> {
    return this.#apply(() => this.#parts.store.lock(id), edit, false);
  }

  async #apply(
    load: () => Promise<BatchRecord | undefined>,
    edit: Edit,
    isNew: boolean,
  ): Promise<BatchRecord | undefined> {
    const { store, queue, clock, onCommit } = this.#parts;
    const transaction = currentTransaction();
    if (transaction && store.database && transaction.database !== store.database) throw otherConnection();

    const change = await store.transaction(async () => {
      const record = await load();
      if (!record) return undefined;
      const made = new BatchChange(store, record, clock.now());
      await edit(made);
      await made.conclude();
      await store.update(record);
      if (store.database && made.due.length > 0) await queue().pushSealed(made.due);
      return made;
    });
    if (!change) return undefined;

    if (!store.database)
      await (isNew || change.added > 0 ? this.#sendAdded(change, isNew) : this.#sendDue(change));
    if (transaction) transaction.afterCommit(() => onCommit(change.record));
    else onCommit(change.record);
    return change.record;
  }

  /** With no transaction in common, jobs that were counted and never reach the queue must be taken back. */
  async #sendAdded({ record: { id }, due, added }: BatchChange, isNew: boolean): Promise<void> {
    const { store, queue } = this.#parts;
    const undo = (): Promise<unknown> =>
      isNew
        ? store.transaction(() => store.delete([id]))
        : this.change(id, ({ record }) => void (record.total -= added));
    try {
      if (due.length > 0) await queue().pushSealed(due);
    } catch (error) {
      await undo();
      throw error;
    }
    currentTransaction()?.afterRollback(undo);
  }

  /** The change stands whatever happens, so the jobs that follow from it are kept until they are queued. */
  async #sendDue({ record: { id }, due }: BatchChange): Promise<void> {
    const jobs = [...(this.#unsent.get(id) ?? []), ...due];
    if (jobs.length === 0) return;
    this.#unsent.delete(id);
    try {
      await this.#parts.queue().pushSealed(jobs);
    } catch (error) {
      this.#unsent.set(id, [...(this.#unsent.get(id) ?? []), ...jobs]);
      throw error;
    }
    currentTransaction()?.afterRollback(() => this.#parts.queue().pushSealed(jobs));
  }
}

function otherConnection(): TenonError {
  const message =
    'A batch or chain cannot commit with the open transaction: it is kept on another connection.';
  return new TenonError('E_OUTBOX_MISSING', message, {
    hint: 'Keep batches on the connection that holds the data, or dispatch in db.afterCommit().',
  });
}
