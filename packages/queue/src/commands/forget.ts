import { defineCommand, type Command } from '@tenonjs/contracts';
import { invalidOption } from '../option-checks.js';
import { QueueManager } from '../queue-manager.js';
import { counted } from './counted.js';

const connection = { description: 'The queue connection' } as const;

export const forgetCommand: Command = defineCommand({
  name: 'queue:forget',
  description: 'Delete a failed job',
  arguments: { id: { description: 'An id from queue:failed' } },
  options: { connection },
  inject: [QueueManager],
  async handle({ args, options, io }, manager) {
    if (await manager.connection(options.connection).forget(args.id)) {
      io.success(`Deleted ${args.id}.`);
      return 0;
    }
    io.error(`No failed job has the id ${args.id}. List them with queue:failed.`);
    return 1;
  },
});

export const flushCommand: Command = defineCommand({
  name: 'queue:flush',
  description: 'Delete every failed job',
  options: { connection },
  inject: [QueueManager],
  async handle({ options, io }, manager) {
    io.success(`Deleted ${counted(await manager.connection(options.connection).flush(), 'failed job')}.`);
  },
});

export const pruneFailedCommand: Command = defineCommand({
  name: 'queue:prune-failed',
  description: 'Delete old failed jobs',
  options: {
    connection,
    hours: { description: 'Keep the jobs that failed within this many hours', type: 'number', default: 24 },
  },
  inject: [QueueManager],
  async handle({ options, io }, manager) {
    if (options.hours < 0) throw invalidOption('--hours', options.hours, 'a number of 0 or more');
    const count = await manager.connection(options.connection).pruneFailed(options.hours * 3600);
    io.success(`Deleted ${counted(count, 'failed job')}.`);
  },
});
