import type { Class, Duration, JobQueue, PushOptions, Queueable, SealedJob } from '@tenonjs/contracts';
import { currentTransaction } from '@tenonjs/contracts/context';
import { show } from '../failure.js';
import { describeFiltered, Journal, passes, type Filter } from './journal.js';
import { overlay, realOf } from './overlay.js';
import { labelOf, notFaked, Selection, type Selected } from './selection.js';

/** Where a job went. */
export interface Placement {
  readonly id: string;
  readonly connection: string;
  readonly queue: string;
  readonly delayMs: number;
}

type JobFilter<Job> = Filter<Job, [placement: Placement]>;

export interface QueueAssertions {
  /** Without a class, every job. */
  pushed<Job extends object = Queueable>(job?: Class<Job>, filter?: JobFilter<Job>): Job[];
  assertPushed<Job extends object>(job: Class<Job>, filter?: JobFilter<Job>): void;
  assertPushedOn<Job extends object>(queue: string, job: Class<Job>, filter?: JobFilter<Job>): void;
  assertPushedTimes<Job extends object>(job: Class<Job>, times: number, filter?: JobFilter<Job>): void;
  assertNotPushed<Job extends object>(job: Class<Job>, filter?: JobFilter<Job>): void;
  assertNothingPushed(): void;
}

export type QueueFake<Queue = JobQueue> = Queue &
  QueueAssertions & {
    /** Fakes another connection too, with the same record. */
    including(connection: Queue): Queue;
  };

interface Pushed extends Placement {
  readonly job: object;
}

/** A queue that records jobs and stores none. `queue` still checks each one, and takes those that are not faked. */
export function fakeQueue<Queue extends JobQueue>(
  queue: Queue,
  selected?: Selected<Class>,
): QueueFake<Queue> {
  const selection = new Selection(selected);
  const journal = new Journal<Pushed>(
    'pushed',
    ({ job, queue: name, delayMs }) => `${show(job)} on ${name}${delayMs > 0 ? ` after ${delayMs} ms` : ''}`,
  );
  const sealedJobs = new Map<string, Queueable>();
  const isFaked = (job: object): boolean => selection.includes((type) => job instanceof type);

  function record(job: object, { envelope: { id }, connection, queue: name, delayMs }: SealedJob): string {
    journal.addUnlessRolledBack({ job, id, connection, queue: name, delayMs });
    return id;
  }

  function dispatchesOf(real: Queue): object {
    const store = async (job: Queueable, options?: PushOptions): Promise<string> =>
      isFaked(job) ? record(job, real.seal(job, options)) : real.push(job, options);
    const push = (job: Queueable, options?: PushOptions): Promise<string> => {
      const stored = store(job, options);
      // A job that is refused rolls the transaction back, as on a real queue.
      currentTransaction()?.waitFor(stored);
      return stored;
    };
    return {
      push,
      pushOn: (name: string, job: Queueable, options?: PushOptions) => push(job, { ...options, queue: name }),
      later: (delay: Duration, job: Queueable, options?: PushOptions) => push(job, { ...options, delay }),
      bulk: (jobs: Iterable<Queueable>, options?: PushOptions) =>
        Promise.all(Array.from(jobs, (job) => push(job, options))),
      seal(job: Queueable, options?: PushOptions) {
        const sealed = real.seal(job, options);
        if (isFaked(job)) sealedJobs.set(sealed.envelope.id, job);
        return sealed;
      },
      async pushSealed(jobs: readonly SealedJob[]) {
        for (const sealed of jobs) {
          const job = sealedJobs.get(sealed.envelope.id);
          if (job) record(job, sealed);
        }
        await real.pushSealed(jobs.filter(({ envelope }) => !sealedJobs.has(envelope.id)));
      },
    };
  }

  function pushed(type?: Class, filter?: JobFilter<object>, name?: string): object[] {
    if (type && !isFaked(Object.create(type.prototype as object) as object)) throw notFaked(type);
    return journal.entries
      .filter(({ job, queue: on }) => (!type || job instanceof type) && (name === undefined || on === name))
      .filter(({ job, ...placement }) => passes(filter, job, placement))
      .map(({ job }) => job);
  }

  const assertTimes = (type: Class, times: number | undefined, filter?: JobFilter<object>): void =>
    journal.assert(describeFiltered(labelOf(type), filter), pushed(type, filter), times);

  return overlay(realOf(queue), {
    ...dispatchesOf(realOf(queue)),
    including: (connection: Queue) => overlay(realOf(connection), dispatchesOf(realOf(connection))),
    pushed,
    assertPushed: (type: Class, filter?: JobFilter<object>) => assertTimes(type, undefined, filter),
    assertPushedOn: (name: string, type: Class, filter?: JobFilter<object>) =>
      journal.assert(`${describeFiltered(labelOf(type), filter)} on ${name}`, pushed(type, filter, name)),
    assertPushedTimes: assertTimes,
    assertNotPushed: (type: Class, filter?: JobFilter<object>) => assertTimes(type, 0, filter),
    assertNothingPushed: () => journal.assertEmpty(),
  }) as unknown as QueueFake<Queue>;
}
