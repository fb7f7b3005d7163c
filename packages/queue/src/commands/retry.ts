import { defineCommand, type Command } from '@tenonjs/contracts';
import { QueueManager } from '../queue-manager.js';
import { counted } from './counted.js';

export const retryCommand: Command = defineCommand({
  name: 'queue:retry',
  description: 'Put failed jobs back on their queues',
  arguments: { ids: { description: 'Ids from queue:failed, or "all"', type: 'list' } },
  options: { connection: { description: 'The queue connection' } },
  inject: [QueueManager],
  async handle({ args, options, io }, manager) {
    const queue = manager.connection(options.connection);
    if (args.ids.includes('all')) {
      const count = await queue.retryAll();
      io.success(`Queued ${counted(count, 'failed job')} again.`);
      return 0;
    }
    let exitCode = 0;
    for (const id of new Set(args.ids)) {
      if (await queue.retry(id)) io.success(`Queued ${id} again.`);
      else {
        io.error(`No failed job has the id ${id}. List them with queue:failed.`);
        exitCode = 1;
      }
    }
    return exitCode;
  },
});
