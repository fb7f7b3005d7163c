import {
  Clock,
  DatabaseConnections,
  EventDispatcher,
  Logger,
  RateLimiter,
  TenonError,
  type Application,
  type Database,
} from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { TokenOptions } from './access-tokens.js';
import type { Auth, AuthSettings } from './auth.js';
import { createAuth, SETTINGS } from './create-auth.js';
import { Hasher, type HasherOptions } from './hasher.js';
import { TokenDriver } from './token-driver.js';
import { modelProvider, tableProvider } from './user-providers.js';

export interface AuthConfig extends AuthSettings {
  tokens: {
    driver: 'database' | 'memory';
    connection?: string | undefined;
    table?: string | undefined;
    expiresIn?: TokenOptions['expiresIn'];
  };
  hashing: HasherOptions;
}

export function configuredAuth(app: Application): Auth {
  const config = app.config.get('auth');
  refuseUnknownOptions('The auth config', config, [...SETTINGS, 'hashing']);
  const { hashing: _, tokens, ...settings } = config;
  const log = (error: unknown): void =>
    app.make(Logger).error("A token's last use was not recorded.", { error });
  // These are asked for at each use, so that none is built early and a test can swap any.
  const auth = createAuth({
    ...settings,
    tokens: { driver: () => app.makeAsync(TokenDriver), expiresIn: tokens.expiresIn },
    hasher: {
      make: (password) => app.make(Hasher).make(password),
      check: (password, hash) => app.make(Hasher).check(password, hash),
      needsRehash: (hash) => app.make(Hasher).needsRehash(hash),
    },
    limiter: app.has(RateLimiter)
      ? {
          consume: (...args) => app.make(RateLimiter).consume(...args),
          clear: (key) => app.make(RateLimiter).clear(key),
        }
      : undefined,
    events: app.has(EventDispatcher)
      ? {
          hasListeners: (event) => app.make(EventDispatcher).hasListeners(event),
          emit: (event) => app.make(EventDispatcher).emit(event),
        }
      : undefined,
    clock: { now: () => (app.has(Clock) ? app.make(Clock) : Date).now() },
    resolve: (dependency) => app.makeAsync(dependency),
    onError: app.has(Logger) ? log : undefined,
  });
  return auth
    .provider('table', ({ connection, ...entry }) =>
      tableProvider({ ...entry, db: databaseNamed(app, connection) }),
    )
    .provider('model', (entry) => modelProvider(entry, (name) => modelNamed(app, name)));
}

export async function configuredTokenDriver(app: Application): Promise<TokenDriver> {
  const { driver, expiresIn: _, ...options } = app.config.get('auth.tokens');
  if (driver === 'memory')
    return (await import('./drivers/memory.js')).memoryDriver(options as Record<string, never>);
  if (driver !== 'database') {
    throw new TenonError('E_DRIVER_UNKNOWN', `auth.tokens names the unknown driver "${String(driver)}".`, {
      hint: 'Use database or memory, or bind TokenDriver to one of your own.',
    });
  }
  const { connection, ...rest } = options;
  return (await import('./drivers/database.js')).databaseDriver({
    ...rest,
    db: databaseNamed(app, connection),
  });
}

export function databaseNamed(app: Application, connection: unknown): Database {
  return app.make(DatabaseConnections).connection((connection || undefined) as string | undefined);
}

/** A name, unlike a class, can stand in YAML and in the config cache. */
async function modelNamed(app: Application, name: string): Promise<unknown> {
  const exported = (await app.discover('app/models')).flatMap(({ exports }) => Object.values(exports));
  const model = exported.find((value) => typeof value === 'function' && value.name === name);
  if (model) return model;
  throw new TenonError('E_NOT_CONFIGURED', `No file in app/models exports a model named "${name}".`, {
    hint: 'Check the model under auth.providers in the config.',
  });
}
