import {
  Clock,
  DatabaseConnections,
  optional,
  TenonError,
  type Application,
  type Database,
} from '@tenonjs/contracts';
import { Manager, refuseUnknownOptions, type DriverConfig } from '@tenonjs/contracts/support';
import type { BroadcasterOptions } from './broadcaster.js';
import type { BroadcastDriver } from './driver.js';

export interface BroadcastingConfig extends Pick<BroadcasterOptions, 'heartbeat' | 'maxAge' | 'limits'> {
  default: string;
  /** Whether `path` is served. Left unset, it is once the application has a rule for a channel. */
  enabled?: boolean | undefined;
  path: string;
  middleware: string[];
  connections: Record<string, DriverConfig>;
}

const KEYS = ['default', 'enabled', 'path', 'middleware', 'heartbeat', 'maxAge', 'limits', 'connections'];

type Loaded = BroadcastDriver | Promise<BroadcastDriver>;

/** Builds an application's driver from the `broadcasting` config. */
export class BroadcastManager extends Manager<Promise<BroadcastDriver>, Loaded> {
  constructor(config: BroadcastingConfig, app: Application) {
    refuseUnknownOptions('The broadcasting config', config, KEYS);
    super({
      kind: 'broadcast connection',
      configPath: 'broadcasting.connections',
      default: config.default,
      entries: config.connections,
    });
    this.extend('memory', async ({ driver: _driver, ...options }) =>
      (await import('./drivers/memory.js')).memoryDriver(options as Record<string, never>),
    );
    this.extend('redis', async ({ driver: _driver, ...options }) =>
      (await import('./drivers/redis.js')).redisDriver(options),
    );
    this.extend('database', async ({ driver: _driver, connection, ...options }) =>
      (await import('./drivers/database.js')).databaseDriver({
        clock: app.make(optional(Clock)),
        ...options,
        db: broadcastDatabase(app, connection),
      }),
    );
  }

  /** The default connection's. It is imported and built at its first use, and whoever takes it closes it. */
  driver(): BroadcastDriver {
    let loaded: BroadcastDriver | undefined;
    return {
      publish: async (texts) => (loaded ??= await this.service()).publish(texts),
      listen: async (listener) => (loaded ??= await this.service()).listen(listener),
      close: () => loaded?.close(),
    };
  }

  protected async build(driver: Loaded): Promise<BroadcastDriver> {
    return driver;
  }
}

export function broadcastDatabase(app: Application, connection: unknown): Database {
  const connections = app.make(optional(DatabaseConnections));
  if (connections) return connections.connection((connection as string | undefined) || undefined);
  throw new TenonError('E_NOT_CONFIGURED', 'The database broadcast driver has no database.', {
    hint: 'Add DatabaseServiceProvider, or set BROADCAST_CONNECTION to redis or memory.',
  });
}
