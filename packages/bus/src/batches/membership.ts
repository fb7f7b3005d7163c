import { TenonError } from '@tenonjs/contracts';
import { isBatchId } from './batch-id.js';

/** The queue gives a job what this hook exposes as `this.batch`. */
export const HOOK = 'batch';

/** What a job of a batch or chain carries in its envelope. */
export interface Membership {
  readonly version: 1;
  readonly id: string;
  /** The number of jobs behind it in its chain. */
  readonly behind?: number | undefined;
  /** A callback is not counted among the batch's jobs. */
  readonly isCallback?: boolean | undefined;
}

export function readMembership(data: unknown, jobId: string): Membership {
  const { version, id } = Object(data) as Partial<Membership>;
  if (version === 1 && isBatchId(id)) return data as Membership;
  throw new TenonError('E_BATCH_UNREADABLE', `Cannot read which batch or chain the job ${jobId} is in.`, {
    hint: 'It was written by a later release, or changed after it was stored.',
  });
}
