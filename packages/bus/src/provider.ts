import {
  Clock,
  DatabaseConnections,
  JobQueue,
  Logger,
  PackageMigrations,
  token,
  type Application,
  type Diagnosis,
  type MigrationSource,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { diagnose } from '@tenonjs/contracts/support';
import { batchDatabase, busConfig, type BusConfig } from './bus-config.js';
import { Bus, pollMilliseconds } from './bus.js';
import { CommandBus } from './command-bus.js';
import { CommandRegistry, isCommandClass } from './command-handling/command-registry.js';
import { batchesTableCommand } from './commands/batches-table.js';
import { pruneBatchesCommand } from './commands/prune-batches.js';
import defaults from './config.js';
import { warn } from './errors.js';
import { busMigrations } from './migrations.js';
import { BatchStore } from './store.js';
import { databaseStore } from './stores/database.js';
import { memoryStore } from './stores/memory.js';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    bus: BusConfig;
  }
}

const BusMigrations = token<MigrationSource>('BusMigrations');

export class BusServiceProvider implements ServiceProvider {
  readonly config = { bus: defaults };

  readonly publishes = [
    {
      package: '@tenonjs/bus',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'bus.ts',
    },
  ];

  readonly commands = [pruneBatchesCommand, batchesTableCommand];
  readonly #buses = new WeakMap<Application, Bus>();

  register(app: Application): void {
    app.singleton(BatchStore, () => {
      const { store, table } = busConfig(app);
      return store === 'memory' ? memoryStore() : databaseStore({ db: batchDatabase(app), table });
    });
    app.singleton(CommandBus, () => this.#busOf(app), { dispose: false });
    app.decorate(JobQueue, (queue) => {
      this.#busOf(app).serve(queue);
      return queue;
    });
    app.bind(BusMigrations, () => busMigrations(app));
    app.tag([BusMigrations], PackageMigrations);
  }

  /** Before the queue and the database close, which dispatches and callbacks under way still need. */
  async shutdown(app: Application): Promise<void> {
    await this.#buses.get(app)?.close();
  }

  async diagnose(app: Application): Promise<Diagnosis[]> {
    if (!app.has(JobQueue) || !app.has(DatabaseConnections)) return [];
    const check = async (): Promise<string> =>
      (await app.make(BatchStore).check?.()) ?? 'Only workers in the dispatching process can run them.';
    return [await diagnose('Batches and chains', check)];
  }

  about(app: Application): Record<string, string> {
    return { 'Batch store': app.config.get('bus.store') };
  }

  /** Workers keep this bus when `CommandBus` is swapped for a fake. */
  #busOf(app: Application): Bus {
    const bus = this.#buses.get(app) ?? applicationBus(app);
    this.#buses.set(app, bus);
    return bus;
  }
}

/** Looks each service up when it is needed, so that commands alone open nothing, and a swap takes effect. */
function applicationBus(app: Application): Bus {
  return new Bus({
    queue: () => (app.has(JobQueue) ? app.make(JobQueue) : undefined),
    store: () => app.make(BatchStore),
    registry: new CommandRegistry(async () => {
      const modules = await app.discover('app/bus');
      return modules.flatMap((module) => Object.values(module.exports).filter(isCommandClass));
    }),
    resolve: (dependency) => app.makeAsync(dependency),
    clock: { now: () => (app.has(Clock) ? app.make(Clock) : Date).now() },
    pollMs: pollMilliseconds(app.config.get('bus.poll')),
    report(error) {
      if (app.has(Logger)) app.make(Logger).error((error as Error).message, { error });
      else warn(error);
    },
  });
}
