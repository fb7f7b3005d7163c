import {
  defineCommand,
  EventDispatcher,
  JobAttemptFailed,
  JobFailed,
  JobProcessed,
  JobReleased,
  optional,
  type Command,
  type CommandIO,
  type JobAttempt,
} from '@tenonjs/contracts';
import { QueueManager } from '../queue-manager.js';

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
  },
  inject: [QueueManager, optional(EventDispatcher)],
  async handle({ args, options, io, signal }, manager, events) {
    const { queue, once, stopWhenEmpty, sleep, tries, timeout } = options;
    const names = queue.flatMap((list) => list.split(',')).map((name) => name.trim());
    const queues = names.length > 0 ? names : undefined;
    const connection = manager.connection(args.connection);
    const withdrawals = events ? printOutcomes(events, io) : [];
    try {
      if (!once && !stopWhenEmpty) io.info('Waiting for jobs. Press Ctrl+C to stop.');
      await connection.work({ queues, once, stopWhenEmpty, sleep, tries, timeout, signal });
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
    events.listen(JobReleased, (job) => print(job, 'released')),
    events.listen(JobAttemptFailed, (job) => print(job, `will be retried: ${job.error.message}`)),
    events.listen(JobFailed, (job) => print(job, `failed: ${job.error.message}`)),
  ];
}
