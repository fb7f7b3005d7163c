import { Application, defineCommand, type Command } from '@tenonjs/contracts';
import { QueueManager } from '../queue-manager.js';
import { counted } from './counted.js';

export const clearCommand: Command = defineCommand({
  name: 'queue:clear',
  description: 'Delete the waiting and delayed jobs of a queue',
  arguments: { connection: { description: 'The queue connection', optional: true } },
  options: {
    queue: { description: "The queue; by default the connection's own" },
    force: { description: 'Do not ask in production', type: 'boolean' },
  },
  inject: [QueueManager, Application],
  async handle({ args, options, io }, manager, app) {
    const connection = manager.connection(args.connection);
    const question = 'This is production. Delete the jobs?';
    if (app.isProduction && !options.force && !(await io.confirm(question, { default: false }))) {
      io.error('Nothing was deleted. In production, confirm or pass --force.');
      return 1;
    }
    io.success(`Deleted ${counted(await connection.clear(options.queue), 'job')}.`);
    return 0;
  },
});
