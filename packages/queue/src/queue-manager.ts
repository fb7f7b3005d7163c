import { DatabaseConnections, EventDispatcher, TenonError, type Application } from '@tenonjs/contracts';
import { Manager, refuseUnknownOptions, type DriverConfig } from '@tenonjs/contracts/support';
import type { QueueDriver } from './driver.js';
import type { QueueDatabase } from './drivers/database-tables.js';
import { databaseDriver } from './drivers/database.js';
import type { JobQueue } from './job-queue.js';
import { JobRegistry } from './job-registry.js';
import type { JobClass } from './job-types.js';
import { isJobClass } from './job.js';
import { Queue, type QueuePolicy } from './queue.js';

export interface QueueConnectionConfig extends DriverConfig, QueuePolicy {}

export interface QueueConfig {
  default: string;
  connections: Record<string, QueueConnectionConfig>;
}

/** Builds an application's queue connections from the `queue` config. */
export class QueueManager extends Manager<JobQueue, QueueDriver> {
  readonly #app: Application;
  readonly #jobs: JobRegistry;

  constructor(config: QueueConfig, app: Application) {
    refuseUnknownOptions('The queue config', config, ['default', 'connections']);
    super({
      kind: 'queue connection',
      configPath: 'queue.connections',
      default: config.default,
      entries: config.connections,
    });
    this.#app = app;
    this.#jobs = new JobRegistry(async () => {
      const modules = await app.discover('app/jobs');
      return modules.flatMap((module) => Object.values(module.exports).filter(isJobClass));
    });
    this.extend('database', (entry) => {
      const {
        driver: _driver,
        queue: _queue,
        lease: _lease,
        maxTakeovers: _most,
        connection,
        ...options
      } = entry;
      return databaseDriver({ ...options, db: databaseNamed(app, connection) });
    });
  }

  connection(name?: string): JobQueue {
    return this.service(name);
  }

  /** Lets workers run job classes from outside `app/jobs`, such as a package's. */
  register(jobs: readonly JobClass[]): this {
    this.#jobs.add(jobs);
    return this;
  }

  /** The registered job classes, and those in `app/jobs`. */
  jobs(): Promise<JobClass[]> {
    return this.#jobs.load();
  }

  protected build(driver: QueueDriver, config: QueueConnectionConfig, name: string): JobQueue {
    const app = this.#app;
    return new Queue(
      {
        connection: name,
        driver,
        app,
        jobs: this.#jobs,
        resolve: (dependency) => app.makeAsync(dependency),
        events: app.has(EventDispatcher) ? app.make(EventDispatcher) : undefined,
        otherConnection: (other) => this.connection(other),
      },
      config,
    );
  }
}

export function databaseNamed(app: Application, connection: unknown): QueueDatabase {
  if (!app.has(DatabaseConnections)) {
    throw new TenonError('E_NOT_CONFIGURED', 'The database queue driver needs a database.', {
      hint: "Add DatabaseServiceProvider to the application's providers.",
    });
  }
  return app
    .make(DatabaseConnections)
    .connection((connection ?? undefined) as string | undefined) as QueueDatabase;
}
