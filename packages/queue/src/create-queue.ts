import { TenonError, type EventSink, type Resolve } from '@tenonjs/contracts';
import { refuseUnknownOptions, resolveWithoutContainer } from '@tenonjs/contracts/support';
import type { QueueDriver } from './driver.js';
import type { JobQueue } from './job-queue.js';
import { JobRegistry } from './job-registry.js';
import type { CheckJob, JobClass } from './job-types.js';
import { Queue, type QueuePolicy } from './queue.js';

export interface QueueOptions<Jobs extends readonly JobClass[] = readonly JobClass[]> extends QueuePolicy {
  readonly driver: QueueDriver;
  /** The classes that this queue's workers can run. A process that only dispatches needs none. */
  readonly jobs?: (Jobs & NoInfer<{ readonly [K in keyof Jobs]: CheckJob<Jobs[K]> }>) | undefined;
  /** Makes what the jobs list in `injectMethods`. */
  readonly resolve?: Resolve | undefined;
  /** Receives `JobFailed` and the queue's other events. */
  readonly events?: EventSink | undefined;
}

const OPTIONS = ['driver', 'jobs', 'resolve', 'events', 'queue', 'lease', 'maxTakeovers'];

export function createQueue<const Jobs extends readonly JobClass[]>(options: QueueOptions<Jobs>): JobQueue {
  refuseUnknownOptions('createQueue', options, OPTIONS);
  const { driver, resolve = resolveWithoutContainer, events } = options;
  const jobs = new JobRegistry();
  jobs.add(options.jobs ?? []);
  return new Queue({ connection: 'default', driver, jobs, resolve, events, otherConnection }, options);
}

function otherConnection(name: string): never {
  throw new TenonError('E_NOT_CONFIGURED', `No queue connection is named "${name}".`, {
    hint: 'A queue from createQueue() is the one connection "default". Push to the other queue itself.',
  });
}
