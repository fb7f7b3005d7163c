import {
  CacheCodecTypes,
  Clock,
  DatabaseConnections,
  EventDispatcher,
  Logger,
  TenonError,
  type Application,
  type Database,
} from '@tenonjs/contracts';
import { createCodec, Manager, refuseUnknownOptions, type DriverConfig } from '@tenonjs/contracts/support';
import type { CacheRepository } from './cache-repository.js';
import { createCache, type CachePolicy } from './create-cache.js';
import type { CacheDriver } from './driver.js';
import { databaseDriver } from './drivers/database.js';
import { fileDriver, type FileDriverOptions } from './drivers/file.js';
import { keyvDriver, type KeyvDriverOptions } from './drivers/keyv.js';
import { memoryDriver } from './drivers/memory.js';
import { nullDriver } from './drivers/null.js';
import { redisDriver } from './drivers/redis.js';

export interface CacheStoreConfig extends DriverConfig, CachePolicy {}

export interface CacheConfig {
  default: string;
  prefix?: string | undefined;
  /** The store behind `LockProvider`, if it is not the default one. */
  locks?: string | undefined;
  /** The store behind `RateLimiter`, if it is not the default one. */
  limiter?: string | undefined;
  stores: Record<string, CacheStoreConfig>;
}

/** Builds an application's stores from the `cache` config. */
export class CacheManager extends Manager<CacheRepository, CacheDriver> {
  readonly #app: Application;
  readonly #prefix: string | undefined;

  constructor(config: CacheConfig, app: Application) {
    refuseUnknownOptions('The cache config', config, ['default', 'prefix', 'locks', 'limiter', 'stores']);
    super({
      kind: 'cache store',
      configPath: 'cache.stores',
      default: config.default,
      entries: config.stores,
    });
    this.#app = app;
    this.#prefix = config.prefix;
    for (const name of ['memory', 'array']) this.extend(name, (entry) => memoryDriver(driverOptions(entry)));
    this.extend('null', (entry) => nullDriver(driverOptions(entry)));
    this.extend('redis', (entry) => redisDriver(driverOptions(entry)));
    this.extend('keyv', (entry) => keyvDriver(driverOptions<KeyvDriverOptions>(entry)));
    this.extend('file', ({ path = 'cache', dir = path, ...entry }) => {
      const folder = typeof dir === 'string' && dir !== '' ? app.storagePath(dir) : dir;
      return fileDriver(driverOptions<FileDriverOptions>({ ...entry, dir: folder }));
    });
    this.extend('database', ({ connection, ...entry }) =>
      databaseDriver({ ...driverOptions<object>(entry), db: databaseNamed(app, connection) }),
    );
  }

  store(name?: string): CacheRepository {
    return this.service(name);
  }

  /** Another name for `extend`. */
  registerDriver(driver: string, factory: (config: DriverConfig, name: string) => CacheDriver): this {
    return this.extend(driver, factory);
  }

  protected build(driver: CacheDriver, config: CacheStoreConfig, name: string): CacheRepository {
    const app = this.#app;
    const { prefix = this.#prefix, lease, maxWait } = config;
    const log = (error: unknown): void =>
      app.make(Logger).error("The cache's background work failed.", { store: name, error });
    return createCache({
      driver,
      name,
      prefix,
      lease,
      maxWait,
      codec: createCodec(app.tagged(CacheCodecTypes)),
      clock: app.has(Clock) ? app.make(Clock) : undefined,
      events: app.has(EventDispatcher) ? app.make(EventDispatcher) : undefined,
      onError: app.has(Logger) ? log : undefined,
    });
  }
}

/** Each driver checks its own options. */
function driverOptions<Options>(entry: DriverConfig): Options {
  return { ...entry, driver: undefined, prefix: undefined, lease: undefined, maxWait: undefined } as Options;
}

export function databaseNamed(app: Application, connection: unknown): Database {
  if (!app.has(DatabaseConnections)) {
    throw new TenonError('E_NOT_CONFIGURED', 'The database cache driver needs a database.', {
      hint: "Add DatabaseServiceProvider to the application's providers.",
    });
  }
  return app.make(DatabaseConnections).connection((connection || undefined) as string | undefined);
}
