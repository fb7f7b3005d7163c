import {
  TenonError,
  type CodecType,
  type Database,
  type EventSink,
  type LockProvider,
  type RateLimiter,
  type Resolve,
} from '@tenonjs/contracts';
import { createAsyncCodec, refuseUnknownOptions, resolveWithoutContainer } from '@tenonjs/contracts/support';
import type { QueueDriver } from './driver.js';
import type { JobQueue } from './job-queue.js';
import { JobRegistry } from './job-registry.js';
import type { CheckJob, JobClass } from './job-types.js';
import { queueName } from './option-checks.js';
import { Queue, type QueuePolicy } from './queue.js';
import { JobHooks } from './worker/job-hooks.js';
import { Observers } from './worker/observers.js';

export interface QueueOptions<Jobs extends readonly JobClass[] = readonly JobClass[]> extends QueuePolicy {
  readonly driver: QueueDriver;
  /** The classes that this queue's workers can run. A process that only dispatches needs none. */
  readonly jobs?: (Jobs & NoInfer<{ readonly [K in keyof Jobs]: CheckJob<Jobs[K]> }>) | undefined;
  /**
   * The databases in whose transactions jobs are dispatched, other than the driver's own. Workers need
   * it too. With `false` jobs are pushed after the commit, and a crash or an outage then loses them.
   */
  readonly outbox?: Database | readonly Database[] | false | undefined;
  /** `default` by default. Two queues that share an outbox need different names. */
  readonly name?: string | undefined;
  /** For unique jobs and `WithoutOverlapping`. A cache is one. */
  readonly locks?: LockProvider | undefined;
  /** For `RateLimited` and `ThrottlesExceptions`: `cache.limiter`. */
  readonly limiter?: RateLimiter | undefined;
  /** More kinds of value that a job may hold, such as models. */
  readonly codecTypes?: readonly CodecType[] | undefined;
  /** Makes what the jobs list in `injectMethods`. */
  readonly resolve?: Resolve | undefined;
  /** Receives `JobFailed` and the queue's other events. */
  readonly events?: EventSink | undefined;
}

const OPTIONS = [
  'driver',
  'jobs',
  'outbox',
  'name',
  'locks',
  'limiter',
  'codecTypes',
  'resolve',
  'events',
  'queue',
  'lease',
  'maxTakeovers',
];

export function createQueue<const Jobs extends readonly JobClass[]>(options: QueueOptions<Jobs>): JobQueue {
  refuseUnknownOptions('createQueue', options, OPTIONS);
  const { driver, resolve = resolveWithoutContainer, events, outbox = [], locks, limiter } = options;
  const connection = queueName('name', options.name ?? 'default');
  const jobs = new JobRegistry();
  jobs.add(options.jobs ?? []);
  return new Queue(
    {
      connection,
      driver,
      jobs,
      hooks: new JobHooks(),
      observers: new Observers(),
      codec: createAsyncCodec(options.codecTypes),
      coordination: { locks: () => locks, limiter: () => limiter },
      resolve,
      events,
      outbox: outbox === false ? false : [outbox].flat(),
      otherConnection(name) {
        throw new TenonError('E_NOT_CONFIGURED', `No queue connection is named "${name}".`, {
          hint: `A queue from createQueue() is the one connection "${connection}". Push to the other queue itself.`,
        });
      },
    },
    options,
  );
}
