import { Clock, DatabaseConnections, Logger, type Application, type Database } from '@tenonjs/contracts';
import { Manager, refuseUnknownOptions, type DriverConfig } from '@tenonjs/contracts/support';
import type { SessionPolicy, Sessions } from './create-sessions.js';
import type { SessionDriver } from './driver.js';

export interface SessionConfig extends SessionPolicy {
  /** The store that is in use. */
  default: string;
  stores: Record<string, DriverConfig>;
}

type LazyDriver = SessionDriver | Promise<SessionDriver>;

interface LazySessions extends AsyncDisposable {
  readonly ready: Promise<Sessions>;
}

/** Builds an application's sessions from the `session` config. Their code loads at the first use. */
export class SessionManager extends Manager<LazySessions, LazyDriver> {
  readonly #app: Application;
  readonly #policy: SessionPolicy;

  constructor(config: SessionConfig, app: Application) {
    refuseUnknownOptions('The session config', config, [
      'default',
      'stores',
      'lifetime',
      'cookie',
      'trustedOrigins',
    ]);
    const { default: name, stores, ...policy } = config;
    super({ kind: 'session store', configPath: 'session.stores', default: name, entries: stores });
    this.#app = app;
    this.#policy = policy;
    this.extend('memory', async (entry) =>
      (await import('./drivers/memory.js')).memoryDriver(optionsOf(entry)),
    );
    this.extend('redis', async (entry) => (await import('./drivers/redis.js')).redisDriver(optionsOf(entry)));
    this.extend('file', async ({ path = 'sessions', ...entry }) => {
      refuseUnknownOptions('The file session store', optionsOf(entry), ['path']);
      const dir = (typeof path === 'string' && path !== '' ? app.storagePath(path) : path) as string;
      return (await import('./drivers/file.js')).fileDriver({ dir });
    });
    this.extend('database', async ({ connection, ...entry }) => {
      const { databaseDriver } = await import('./drivers/database.js');
      return databaseDriver({ ...optionsOf(entry), db: databaseNamed(app, connection) });
    });
  }

  sessions(): Promise<Sessions> {
    return this.service().ready;
  }

  protected build(driver: LazyDriver): LazySessions {
    const ready = this.#create(driver);
    return { ready, [Symbol.asyncDispose]: async () => (await ready.catch(() => undefined))?.close() };
  }

  async #create(lazyDriver: LazyDriver): Promise<Sessions> {
    const app = this.#app;
    const driver = await lazyDriver;
    const { createSessions } = await import('./create-sessions.js');
    const log = (error: unknown): void => app.make(Logger).error('The session store failed.', { error });
    return createSessions({
      ...this.#policy,
      driver,
      key: app.config.string('app.key', ''),
      previousKeys: app.config.list('app.previousKeys', []),
      clock: { now: () => (app.has(Clock) ? app.make(Clock) : Date).now() },
      onError: app.has(Logger) ? log : undefined,
    });
  }
}

/** Each driver checks its own options. */
function optionsOf(entry: DriverConfig): object {
  return { ...entry, driver: undefined };
}

export function databaseNamed(app: Application, connection: unknown): Database {
  return app.make(DatabaseConnections).connection((connection || undefined) as string | undefined);
}
