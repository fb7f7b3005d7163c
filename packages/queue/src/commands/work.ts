import {
  CacheRepository,
  defineCommand,
  EventDispatcher,
  JobAttemptFailed,
  JobFailed,
  JobProcessed,
  JobReleased,
  JobSkipped,
  optional,
  type Command,
  type CommandIO,
  type Duration,
  type JobAttempt,
} from '@tenonjs/contracts';
import { QueueManager } from '../queue-manager.js';
import { onAbort } from '../worker/waiting.js';
import { watchForRestart } from './restart.js';

export const workCommand: Command = defineCommand({
  name: 'queue:work',
  description: 'Run queued jobs',
  arguments: { connection: { description: 'The queue connection', optional: true } },
  options: {
    queue: { description: 'The queues to serve, in order of priority, with commas between', type: 'list' },
    once: { description: 'Run one job at the most', type: 'boolean' },
    stopWhenEmpty: { description: 'Stop when no job is due', type: 'boolean' },
    sleep: { description: 'Seconds between two looks at an empty queue', type: 'number', default: 1 },
    tries: { description: 'Attempts for a job that sets none', type: 'integer', default: 1 },
    timeout: { description: 'Seconds for a job that sets none; 0 is no limit', type: 'number', default: 60 },
    backoff: { description: 'Seconds before each retry of a job that sets none, with commas between' },
    concurrency: { description: 'How many jobs run at once', type: 'integer', default: 1 },
    maxJobs: { description: 'Stop after this many jobs', type: 'integer' },
    maxTime: { description: 'Stop after this many seconds', type: 'number' },
    memory: { description: 'Stop when the process holds this many megabytes after a job', type: 'integer' },
    rest: { description: 'Milliseconds to pause after each job', type: 'number', default: 0 },
  },
  inject: [QueueManager, optional(EventDispatcher), optional(CacheRepository)],
  async handle({ args, options, io, signal }, manager, events, cache) {
    const { queue, once, stopWhenEmpty, sleep, tries, timeout, concurrency, maxJobs, maxTime, memory } =
      options;
    const backoff = options.backoff
      ?.split(',')
      .map((wait) => (/^[\d. ]+$/.test(wait) ? Number(wait) : wait.trim()) as Duration);
    const limits = { concurrency, maxJobs, maxTime, memory, rest: options.rest / 1000 };
    const names = queue.flatMap((list) => list.split(',')).map((name) => name.trim());
    const queues = names.length > 0 ? names : undefined;
    const connection = manager.connection(args.connection);
    const withdrawals = events ? printOutcomes(events, io) : [];
    const stop = new AbortController();
    withdrawals.push(onAbort(signal, () => stop.abort()));
    try {
      if (cache) withdrawals.push(await watchForRestart(cache, io, () => stop.abort()));
      if (!once && !stopWhenEmpty) io.info('Waiting for jobs. Press Ctrl+C to stop.');
      await connection.work({
        queues,
        once,
        stopWhenEmpty,
        sleep,
        tries,
        timeout,
        backoff,
        ...limits,
        signal: stop.signal,
      });
    } finally {
      for (const withdraw of withdrawals) withdraw();
    }
  },
});

function printOutcomes(events: EventDispatcher, io: CommandIO): (() => void)[] {
  const print = (job: JobAttempt, outcome: string): void =>
    io.line(`${new Date().toISOString()} ${job.jobName} ${job.jobId} ${outcome.replace(/[\r\n]+/g, ' ')}`);
  return [
    events.listen(JobProcessed, (job) => print(job, `done in ${Math.round(job.durationMs)}ms`)),
    events.listen(JobSkipped, (job) => print(job, 'skipped')),
    events.listen(JobReleased, (job) => print(job, 'released')),
    events.listen(JobAttemptFailed, (job) => print(job, `will be retried: ${job.error.message}`)),
    events.listen(JobFailed, (job) => print(job, `failed: ${job.error.message}`)),
  ];
}
