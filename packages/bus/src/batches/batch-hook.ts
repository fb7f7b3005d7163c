import type { Batch, JobHook } from '@tenonjs/contracts';
import { batchMissing } from '../errors.js';
import type { BatchRecord, BatchStore } from '../store.js';
import type { Ledger } from './ledger.js';
import { readMembership } from './membership.js';

export interface HookParts {
  readonly store: BatchStore;
  readonly ledger: Ledger;
  readonly snapshot: (record: BatchRecord) => Batch;
  readonly report: (error: unknown) => void;
}

/** What a worker does around each job of a batch or chain. */
export function batchHook({ store, ledger, snapshot, report }: HookParts): JobHook {
  return {
    async starting({ jobId }, data) {
      const { id, isCallback } = readMembership(data, jobId);
      const [record] = await store.find([id]);
      if (!record) return {};
      const outcome = (await store.step(id, jobId))?.outcome;
      // A failed job that comes again is being retried on purpose, so it runs in a cancelled batch too.
      const skip = outcome ? outcome !== 'failed' : record.cancelledAt !== undefined && !isCallback;
      return { skip, expose: record.kind === 'batch' || isCallback ? snapshot(record) : undefined };
    },

    async settled({ jobId }, data, outcome) {
      const membership = readMembership(data, jobId);
      const record = await ledger.change(membership.id, (change) =>
        change.settle(jobId, membership, outcome),
      );
      if (!record) report(batchMissing(membership.id));
    },
  };
}
