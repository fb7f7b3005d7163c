import {
  TenonError,
  type BatchJobs,
  type Duration,
  type Queueable,
  type JobQueue,
  type SealedJob,
} from '@tenonjs/contracts';
import { show } from '../errors.js';
import type { BatchRecord, BatchStep, CallbackKind } from '../store.js';
import type { Portion } from './batch-change.js';
import { HOOK, type Membership } from './membership.js';

export interface SealerParts {
  readonly queue: () => JobQueue;
  /** Wraps a command in a job, and refuses what is neither. */
  readonly asJob: (dispatchable: unknown) => Queueable;
}

export function checkBatchJobs(jobs: unknown): asserts jobs is BatchJobs {
  if (typeof jobs === 'object' && jobs && (Symbol.iterator in jobs || Symbol.asyncIterator in jobs)) return;
  throw new TenonError('E_BATCH_INVALID', `The jobs of a batch cannot be ${show(jobs)}.`, {
    hint: 'Give an array, or an iterable such as the result of calling a generator. Put a single job in [] too.',
  });
}

/** Turns what the user gives into sealed jobs that name their batch. */
export class Sealer {
  readonly #parts: SealerParts;
  readonly #record: BatchRecord;
  readonly #delay: Duration | undefined;

  /** `delay` is the wait before the first job of a chain. */
  constructor(parts: SealerParts, record: BatchRecord, delay?: Duration) {
    this.#delay = delay;
    this.#parts = parts;
    this.#record = record;
  }

  /** `entry` is one job or a chain. A link is stored under the id of the one before it. */
  addTo(portion: Portion, entry: unknown): void {
    const links: readonly unknown[] = Array.isArray(entry) ? entry : [entry];
    let previous: SealedJob | undefined;
    for (const [index, link] of links.entries()) {
      const behind = links.length - 1 - index;
      const sealed = this.#seal(link, behind > 0 ? { behind } : {}, previous ? undefined : this.#delay);
      if (previous) portion.steps.push({ version: 1, key: previous.envelope.id, followers: [sealed] });
      else portion.heads.push(sealed);
      previous = sealed;
    }
    portion.size += links.length;
  }

  callback(kind: CallbackKind, jobs: readonly unknown[]): BatchStep {
    return { version: 1, key: kind, followers: jobs.map((job) => this.#seal(job, { isCallback: true })) };
  }

  #seal(dispatchable: unknown, place: Omit<Membership, 'version' | 'id'>, delay?: Duration): SealedJob {
    const { id, queue, connection } = this.#record;
    const job: Queueable & { queue?: string; connection?: string } = this.#parts.asJob(dispatchable);
    const membership: Membership = { version: 1, id, ...place };
    return this.#parts.queue().seal(job, {
      queue: job.queue ?? queue,
      connection: job.connection ?? connection,
      delay,
      metadata: { [HOOK]: membership },
    });
  }
}
