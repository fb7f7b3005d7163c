import {
  Clock,
  DatabaseConnections,
  EventDispatcher,
  JobCodecTypes,
  LockProvider,
  RateLimiter,
  type Application,
  type Token,
} from '@tenonjs/contracts';
import { createAsyncCodec, Manager, type DriverConfig } from '@tenonjs/contracts/support';
import { databaseNamed, outboxConnections } from './configured-databases.js';
import type { QueueDriver } from './driver.js';
import { bullmqDriver } from './drivers/bullmq.js';
import { databaseDriver } from './drivers/database.js';
import { memoryDriver } from './drivers/memory.js';
import { syncDriver } from './drivers/sync.js';
import { JobQueue } from './job-queue.js';
import { JobRegistry } from './job-registry.js';
import type { DurationField, JobClass } from './job-types.js';
import { isJobClass } from './job.js';
import { checkFailedPlace, connectionsOf } from './laravel-config.js';
import { Queue, type QueuePolicy } from './queue.js';
import { JobHooks } from './worker/job-hooks.js';
import { Observers } from './worker/observers.js';

export interface QueueConnectionConfig extends DriverConfig, QueuePolicy {
  /**
   * The database connections in whose transactions jobs are dispatched; true, the default, is the
   * default one. With false jobs are pushed after the commit, and a crash or an outage then loses them.
   */
  readonly outbox?: boolean | readonly string[] | undefined;
  /** Laravel's name for `lease`. It wins over that one. */
  readonly retry_after?: DurationField | undefined;
  /** Always so: false is refused. */
  readonly after_commit?: boolean | undefined;
}

export interface QueueConfig {
  default: string;
  connections: Record<string, QueueConnectionConfig>;
  /** As in Laravel, for the `database` connections. `database` must be the one that holds their jobs. */
  failed?: { driver?: Name; database?: Name; table?: Name } | undefined;
  /** Laravel's names for `bus.connection` and `bus.table`. The bus reads it. */
  batching?: { database?: Name; table?: Name } | undefined;
}

type Name = string | null | undefined;

const SHARED_KEYS = new Set([
  'driver',
  'queue',
  'lease',
  'maxTakeovers',
  'outbox',
  'retry_after',
  'after_commit',
]);

/** Builds an application's queue connections from the `queue` config. */
export class QueueManager extends Manager<JobQueue, QueueDriver> {
  readonly #app: Application;
  readonly #config: QueueConfig;
  readonly #jobs: JobRegistry;
  readonly #hooks = new JobHooks();
  readonly #observers = new Observers();

  constructor(config: QueueConfig, app: Application) {
    super({
      kind: 'queue connection',
      configPath: 'queue.connections',
      default: config.default,
      entries: connectionsOf(config),
    });
    this.#app = app;
    this.#config = config;
    this.#jobs = new JobRegistry(async () => {
      // Packages add their hooks and jobs by decorating it, and a worker may be the first to need them.
      if (app.has(JobQueue)) app.make(JobQueue);
      const modules = await app.discover('app/jobs');
      return modules.flatMap((module) => Object.values(module.exports).filter(isJobClass));
    });
    this.extend('database', (entry) => {
      const { connection, ...options } = driverOptions(entry);
      return databaseDriver({ clock: this.#bound(Clock), ...options, db: databaseNamed(app, connection) });
    });
    this.extend('memory', (entry) => memoryDriver({ clock: this.#bound(Clock), ...driverOptions(entry) }));
    this.extend('sync', (entry) => syncDriver({ clock: this.#bound(Clock), ...driverOptions(entry) }));
    for (const name of ['bullmq', 'redis']) this.extend(name, (entry) => bullmqDriver(driverOptions(entry)));
  }

  connection(name?: string): JobQueue {
    return this.service(name);
  }

  /** Another name for `extend`. */
  registerDriver(driver: string, factory: (config: DriverConfig, name: string) => QueueDriver): this {
    return this.extend(driver, factory);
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
    if (!driver.isVolatile) checkFailedPlace(this.#config, name, app);
    const outbox = app.has(DatabaseConnections) && !driver.isVolatile ? outboxConnections(config) : [];
    return new Queue(
      {
        connection: name,
        driver,
        app,
        jobs: this.#jobs,
        hooks: this.#hooks,
        observers: this.#observers,
        codec: createAsyncCodec([...app.tagged(JobCodecTypes)]),
        coordination: { locks: () => this.#bound(LockProvider), limiter: () => this.#bound(RateLimiter) },
        resolve: (dependency) => app.makeAsync(dependency),
        events: this.#bound(EventDispatcher),
        outbox: config.outbox === false ? false : outbox.map((database) => databaseNamed(app, database)),
        otherConnection: (other) => this.connection(other) as Queue,
      },
      config,
    );
  }

  #bound<T>(key: Token<T>): T | undefined {
    return this.#app.has(key) ? this.#app.make(key) : undefined;
  }
}

function driverOptions(entry: DriverConfig): Record<string, unknown> {
  return Object.fromEntries(Object.entries(entry).filter(([key]) => !SHARED_KEYS.has(key)));
}
