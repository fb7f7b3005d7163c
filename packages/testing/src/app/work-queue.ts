import {
  EventDispatcher,
  JobFailed,
  JobProcessing,
  JobQueue,
  type Application,
  type Clock,
} from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { misuse, show, TestFailure } from '../failure.js';

export interface WorkQueueOptions {
  /** In order of priority. By default every queue that holds a job. */
  queues?: readonly string[] | undefined;
  /** Stops after this many attempts. */
  maxJobs?: number | undefined;
  /** Without it, a job that fails for good fails the test. */
  allowFailures?: boolean | undefined;
}

export interface WorkedQueue {
  /** The name of the job of each attempt, in order. */
  readonly attempted: readonly string[];
  readonly failed: readonly JobFailed[];
}

/** The queue of `@tenonjs/queue`, as far as it is used here. */
interface WorkableQueue {
  queues(): Promise<string[]>;
  size(queue: string): Promise<{ delayed: number }>;
  work(options: { queues: readonly string[]; stopWhenEmpty: true; maxJobs: number }): Promise<void>;
}

export async function workQueue(
  app: Application,
  clock: Clock,
  options: WorkQueueOptions,
): Promise<WorkedQueue> {
  refuseUnknownOptions('workQueue()', options, ['queues', 'maxJobs', 'allowFailures']);
  const { maxJobs = Number.MAX_SAFE_INTEGER } = options;
  const queue = app.make(JobQueue) as unknown as WorkableQueue;
  const events = app.make(EventDispatcher);
  const attempted: string[] = [];
  const failed: JobFailed[] = [];
  const withdrawals = [
    events.listen(JobProcessing, ({ jobName }) => void attempted.push(jobName)),
    events.listen(JobFailed, (failure) => void failed.push(failure)),
  ];
  try {
    // A job may dispatch to a queue that was empty before.
    for (let before = -1; before < attempted.length && attempted.length < maxJobs;) {
      before = attempted.length;
      const queues = options.queues ?? (await queue.queues());
      if (queues.length > 0) await queue.work({ queues, stopWhenEmpty: true, maxJobs: maxJobs - before });
    }
  } finally {
    for (const withdraw of withdrawals) withdraw();
  }
  if (attempted.length < maxJobs && clock.now() > Date.now())
    await refuseRealDelays(app, queue, options.queues);
  const [first] = failed;
  if (!first || options.allowFailures) return { attempted, failed };
  // The code is named here, since a long stack can push it out of what is shown.
  const { code } = first.error as { code?: unknown };
  const message = `The job ${first.jobName} failed${typeof code === 'string' ? ` with ${code}` : ''}. If it is meant to, pass { allowFailures: true }.`;
  throw new TestFailure(`${message}\n${show(first.error)}`, { cause: first.error });
}

/** BullMQ goes by the system's clock, so after a journey it would quietly hold back jobs that should be due. */
async function refuseRealDelays(
  app: Application,
  queue: WorkableQueue,
  names: readonly string[] | undefined,
): Promise<void> {
  const driver = app.config.string(`queue.connections.${app.config.string('queue.default')}.driver`, '');
  if (driver !== 'bullmq' && driver !== 'redis') return;
  for (const name of names ?? (await queue.queues())) {
    if ((await queue.size(name)).delayed === 0) continue;
    throw misuse(
      'E_TEST_CLOCK_IGNORED',
      `The queue ${name} has delayed jobs, and BullMQ does not follow the test's clock.`,
      'Give this test QUEUE_CONNECTION=database.',
    );
  }
}
