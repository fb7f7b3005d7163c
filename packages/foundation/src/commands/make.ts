import { Application, defineCommand, type Command, type CommandOption } from '@tenonjs/contracts';
import type { Flags, Kind } from '../generators/plans.js';

export const makeCommands: readonly Command[] = [
  make('provider', 'a service provider'),
  make('controller', 'a controller'),
  make('middleware', 'a middleware class'),
  make('request', 'a form request'),
  make('model', 'a model', {
    migration: { type: 'boolean', short: 'm', description: 'Also create the migration of its table' },
    table: { description: "Its table; by default the name's plural" },
  }),
  make('migration', 'a migration', {
    create: { description: 'The table that it creates' },
    table: { description: 'The table that it changes' },
  }),
  make('seeder', 'a seeder'),
  make('factory', 'a factory of models', {
    model: { description: 'Its model; by default taken from the name' },
  }),
  make('event', 'an event'),
  make('listener', 'a listener', {
    event: { description: 'The event that it hears, which is created if it is missing' },
    queued: { type: 'boolean', description: 'Run it on a worker' },
  }),
  make('job', 'a job', {
    sync: { type: 'boolean', description: 'Run it where it is dispatched, with no worker' },
  }),
  make('command', 'a console command'),
  make('notification', 'a notification'),
  make('test', 'a test'),
];

function make(kind: Kind, subject: string, options: { [Name in keyof Flags]?: CommandOption } = {}): Command {
  return defineCommand({
    name: `make:${kind}`,
    description: `Create ${subject}`,
    arguments: { name: { description: 'Its name, in any case' } },
    options,
    inject: [Application],
    async handle({ args, options: flags, io }, app) {
      const { generate } = await import('../generators/generate.js');
      generate(kind, args.name, flags as Flags, app, io);
    },
  });
}
