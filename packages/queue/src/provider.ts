import {
  DatabaseConnections,
  PackageMigrations,
  QueueMonitor,
  token,
  type Application,
  type Diagnosis,
  type MigrationSource,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { diagnose } from '@tenonjs/contracts/support';
import { clearCommand } from './commands/clear.js';
import { failedCommand } from './commands/failed.js';
import { flushCommand, forgetCommand, pruneFailedCommand } from './commands/forget.js';
import { monitorCommand } from './commands/monitor.js';
import { restartCommand } from './commands/restart.js';
import { retryCommand } from './commands/retry.js';
import { tableCommands } from './commands/table.js';
import { workCommand } from './commands/work.js';
import defaults from './config.js';
import { JobQueue } from './job-queue.js';
import type { JobClass } from './job-types.js';
import { queueMigrations } from './migrations.js';
import { QueueManager, type QueueConfig } from './queue-manager.js';
import type { Queue } from './queue.js';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    queue: QueueConfig;
  }
}

const QueueMigrations = token<MigrationSource>('QueueMigrations');

export class QueueServiceProvider implements ServiceProvider {
  readonly config = { queue: defaults };

  readonly publishes = [
    {
      package: '@tenonjs/queue',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'queue.ts',
    },
  ];

  readonly commands = [
    workCommand,
    restartCommand,
    failedCommand,
    retryCommand,
    forgetCommand,
    flushCommand,
    pruneFailedCommand,
    monitorCommand,
    clearCommand,
    ...tableCommands,
  ];

  register(app: Application): void {
    app.singleton(QueueManager, (resolver) => {
      // Made first, so that it is closed after the dispatches that are still under way.
      if (resolver.has(DatabaseConnections)) resolver.make(DatabaseConnections);
      return new QueueManager(app.config.get('queue'), app);
    });
    app.singleton(JobQueue, (resolver) => resolver.make(QueueManager).connection(), { dispose: false });
    app.alias(QueueMonitor, QueueManager);
    app.bind(QueueMigrations, () => queueMigrations(app.config.get('queue'), app));
    app.tag([QueueMigrations], PackageMigrations);
  }

  async diagnose(app: Application): Promise<Diagnosis[]> {
    const { default: defaultName, connections } = app.config.get('queue');
    const findings: Diagnosis[] = [];
    // The default config names a Redis server that most applications do not have.
    const onTables = Object.keys(connections).filter((name) => connections[name]?.driver === 'database');
    for (const name of new Set([defaultName, ...onTables])) {
      const check = (): Promise<string> => (app.make(QueueManager).connection(name) as Queue).check();
      findings.push(await diagnose(`Queue connection ${name}`, check));
    }

    let jobs: JobClass[] = [];
    const discovery = await diagnose('Jobs', async () => {
      jobs = await app.make(QueueManager).jobs();
      return `Found ${jobs.length} job ${jobs.length === 1 ? 'class' : 'classes'}.`;
    });
    return [...findings, discovery, ...unmetDependencies(app, jobs)];
  }

  about(app: Application): Record<string, string> {
    return { 'Queue connection': app.config.get('queue.default') };
  }
}

function unmetDependencies(app: Application, jobs: readonly JobClass[]): Diagnosis[] {
  // `validate` also checks every binding, and those problems are not the jobs'.
  const general = new Set(app.validate().map((problem) => problem.message));
  return jobs.flatMap((job) =>
    app
      .validate(Object.values(job.injectMethods ?? {}).flat())
      .filter((problem) => !general.has(problem.message))
      .map(({ message, hint }) => ({ level: 'error' as const, subject: `Job ${job.name}`, message, hint })),
  );
}
