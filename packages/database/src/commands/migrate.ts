import {
  Application,
  defineCommand,
  type Command,
  type CommandContext,
  type CommandIO,
} from '@tenonjs/contracts';
import { invalidOption } from '../errors.js';
import { importInTurn } from '../import-in-turn.js';
import { DatabaseManager } from '../manager.js';
import type { MigrationResult, Migrator } from '../migrations/migrator.js';
import { connectionOption, forceOption, guardProduction } from './production-guard.js';

interface Target {
  database: string | undefined;
  path: string | undefined;
}

type Context = CommandContext<unknown, Target>;

const target = {
  database: connectionOption,
  path: {
    description: "Use only this folder's migrations, and not database/migrations or those of packages",
  },
} as const;
const pretend = { type: 'boolean', description: 'Print the SQL and run none of it' } as const;
const seed = { type: 'boolean', description: 'Run the seeders afterwards' } as const;
const inject = [Application] as const;

async function migratorFor({ io, options, signal }: Context, app: Application): Promise<Migrator> {
  const { createMigrator } = await importInTurn(() => import('../migrations/migrator.js'));
  const { discoverMigrations } = await importInTurn(() => import('../migrations/discover-migrations.js'));
  return createMigrator({
    db: app.make(DatabaseManager).connection(options.database),
    migrations: await discoverMigrations(app, options.path === undefined, options.path),
    table: app.config.string('database.migrations.table'),
    signal,
    onMigrated: (result) => print(io, result),
    onWait: () => io.info('Waiting for another process that is migrating this database.'),
  });
}

function print(io: CommandIO, { name, direction, statements }: MigrationResult): void {
  if (!statements) return io.success(`${direction === 'up' ? 'Migrated' : 'Rolled back'} ${name}`);
  io.line(`-- ${name}`);
  for (const { sql, bindings } of statements) {
    const values = JSON.stringify(bindings, (_, value: unknown) =>
      typeof value === 'bigint' ? String(value) : value,
    );
    io.line(bindings.length > 0 ? `${sql}; -- ${values}` : `${sql};`);
  }
}

function seedIfAsked({
  call,
  options,
}: CommandContext<unknown, Target & { seed: boolean }>): Promise<number> | number {
  return options.seed
    ? call('db:seed', { force: true, ...(options.database && { database: options.database }) })
    : 0;
}

function rebuildCommand(method: 'fresh' | 'refresh', description: string): Command {
  return defineCommand({
    name: `migrate:${method}`,
    description,
    options: { ...target, seed, force: forceOption },
    inject,
    async handle(context, app) {
      guardProduction(app, `migrate:${method}`, context.options.force);
      const results = await (await migratorFor(context, app))[method]();
      if (results.length === 0) context.io.info('Nothing to migrate.');
      return seedIfAsked(context);
    },
  });
}

export const migrateCommands: readonly Command[] = [
  defineCommand({
    name: 'migrate',
    description: 'Run the pending migrations',
    options: {
      ...target,
      pretend,
      step: { type: 'boolean', description: 'Make each migration a batch of its own' },
      seed,
      force: { ...forceOption, description: 'Allow --seed in production' },
    },
    inject,
    async handle(context, app) {
      const { io, options } = context;
      if (options.seed && options.pretend)
        throw invalidOption('Seeders cannot be pretended.', 'Leave out --seed.');
      if (options.seed) guardProduction(app, 'migrate --seed', options.force);
      const results = await (
        await migratorFor(context, app)
      ).migrate({ pretend: options.pretend, step: options.step });
      if (results.length === 0) io.info('Nothing to migrate.');
      return seedIfAsked(context);
    },
  }),
  defineCommand({
    name: 'migrate:rollback',
    description: 'Undo the last batch of migrations',
    options: {
      ...target,
      pretend,
      step: { type: 'integer', description: 'Undo this many migrations instead' },
      force: forceOption,
    },
    inject,
    async handle(context, app) {
      const { io, options } = context;
      guardProduction(app, 'migrate:rollback', options.force || options.pretend);
      const results = await (
        await migratorFor(context, app)
      ).rollback({ pretend: options.pretend, step: options.step });
      if (results.length === 0) io.info('Nothing to roll back.');
    },
  }),
  defineCommand({
    name: 'migrate:reset',
    description: 'Undo every migration',
    options: { ...target, pretend, force: forceOption },
    inject,
    async handle(context, app) {
      const { io, options } = context;
      guardProduction(app, 'migrate:reset', options.force || options.pretend);
      const results = await (await migratorFor(context, app)).reset({ pretend: options.pretend });
      if (results.length === 0) io.info('Nothing to roll back.');
    },
  }),
  rebuildCommand('refresh', 'Undo every migration and run them all again'),
  rebuildCommand('fresh', 'Drop every table and run all migrations'),
  defineCommand({
    name: 'migrate:status',
    description: 'Show which migrations have run',
    options: target,
    inject,
    async handle(context, app) {
      const migrations = await (await migratorFor(context, app)).status();
      if (migrations.length === 0) return context.io.info('There are no migrations.');
      context.io.table(
        ['Migration', 'Status', 'Batch'],
        migrations.map(({ name, status, batch }) => [name, status, batch ?? '']),
      );
    },
  }),
];
