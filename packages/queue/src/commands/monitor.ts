import { defineCommand, type Command } from '@tenonjs/contracts';
import { wholeNumber } from '../option-checks.js';
import { QueueManager } from '../queue-manager.js';

export const monitorCommand: Command = defineCommand({
  name: 'queue:monitor',
  description: 'Show the size of queues, and fail when one is too long',
  arguments: {
    queues: {
      description: 'Each as queue or connection:queue; by default all that hold jobs',
      type: 'list',
      optional: true,
    },
  },
  options: { max: { description: 'The most jobs that may be waiting', type: 'integer', default: 1000 } },
  inject: [QueueManager],
  async handle({ args, options, io }, manager) {
    const max = wholeNumber('--max', options.max, 0);
    const given = args.queues.flatMap((list) => list.split(',')).map((name) => locate(name.trim(), manager));
    const all = async (): Promise<[string, string][]> =>
      (await manager.connection().queues()).map((queue) => [manager.defaultName, queue]);

    const rows: unknown[][] = [];
    let exitCode = 0;
    for (const [connection, queue] of given.length > 0 ? given : await all()) {
      const { waiting, delayed, running } = await manager.connection(connection).size(queue);
      if (waiting > max) exitCode = 1;
      rows.push([connection, queue, waiting, delayed, running, waiting > max ? 'ALERT' : 'OK']);
    }
    if (rows.length === 0) io.info('No queue holds a job.');
    else io.table(['Connection', 'Queue', 'Waiting', 'Delayed', 'Running', 'Status'], rows);
    if (exitCode !== 0) io.error(`A queue has more than ${max} waiting.`);
    return exitCode;
  },
});

/** A queue's own name may hold a colon. */
function locate(text: string, manager: QueueManager): [connection: string, queue: string] {
  const connection = manager.names.find((name) => text.startsWith(`${name}:`));
  return connection ? [connection, text.slice(connection.length + 1)] : [manager.defaultName, text];
}
