import { defineCommand, type Command } from '@tenonjs/contracts';
import { wholeNumber } from '../option-checks.js';
import { QueueManager } from '../queue-manager.js';

const ERROR_WIDTH = 120;

export const failedCommand: Command = defineCommand({
  name: 'queue:failed',
  description: 'List the failed jobs, newest first',
  options: {
    connection: { description: 'The queue connection' },
    limit: { description: 'How many to list', type: 'integer', default: 100 },
  },
  inject: [QueueManager],
  async handle({ options, io }, manager) {
    const limit = wholeNumber('--limit', options.limit, 1);
    const jobs = await manager.connection(options.connection).failed({ limit: limit + 1 });
    if (jobs.length === 0) return io.info('No failed jobs.');
    io.table(
      ['ID', 'Job', 'Queue', 'Failed at', 'Error'],
      jobs
        .slice(0, limit)
        .map((job) => [job.id, job.name, job.queue, job.failedAt.toISOString(), firstLine(job.error)]),
    );
    if (jobs.length > limit) io.warn(`There are more than these ${limit}. Raise --limit to see them.`);
  },
});

function firstLine(error: string): string {
  const [line = ''] = error.split('\n', 1);
  return line.length > ERROR_WIDTH ? `${line.slice(0, ERROR_WIDTH - 3)}...` : line;
}
