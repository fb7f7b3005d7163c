import {
  Authenticator,
  DatabaseConnections,
  defineCommand,
  MiddlewareSets,
  PackageMigrations,
  token,
  type Application,
  type Database,
  type Diagnosis,
  type HttpMiddleware,
  type MiddlewareSet,
  type MigrationSource,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { diagnose } from '@tenonjs/contracts/support';
import type { Kysely } from 'kysely';
import { Auth } from './auth.js';
import defaults from './config.js';
import { configuredAuth, configuredTokenDriver, databaseNamed, type AuthConfig } from './configured-auth.js';
import { Gate } from './gate.js';
import { createHasher, Hasher } from './hasher.js';
import { TokenDriver } from './token-driver.js';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    auth: AuthConfig;
  }
}

const AuthMiddleware = token<MiddlewareSet>('AuthMiddleware');
const AuthMigrations = token<MigrationSource>('AuthMigrations');
const LEAST_SAFE_COST = 14;

export class AuthServiceProvider implements ServiceProvider {
  readonly config = { auth: defaults };

  readonly publishes = [
    {
      package: '@tenonjs/auth',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'auth.ts',
    },
  ];

  readonly commands = [
    defineCommand({
      name: 'auth:prune-tokens',
      description: 'Remove the access tokens that have expired',
      inject: [Auth],
      async handle({ io }, auth) {
        const count = await auth.tokens.prune();
        io.success(`Removed ${count} ${count === 1 ? 'token' : 'tokens'}.`);
      },
    }),
  ];

  register(app: Application): void {
    app.singleton(Hasher, () => createHasher(app.config.get('auth.hashing')));
    app.singleton(TokenDriver, () => configuredTokenDriver(app));
    app.singleton(Auth, (resolver) => {
      // Made first, so that it is closed after the last uses of tokens are written.
      if (resolver.has(DatabaseConnections)) resolver.make(DatabaseConnections);
      return configuredAuth(app);
    });
    app.alias(Authenticator, Auth);
    app.singleton(Gate, (resolver) => resolver.make(Auth).gate);
    app.singleton(AuthMiddleware, () => lazyMiddleware(app));
    app.tag([AuthMiddleware], MiddlewareSets);
    app.bind(AuthMigrations, () => authMigrations(app));
    app.tag([AuthMigrations], PackageMigrations);
  }

  async diagnose(app: Application): Promise<Diagnosis[]> {
    const finding = await diagnose('Auth', async () => {
      const auth = app.make(Auth);
      app.make(Hasher);
      await app.makeAsync(TokenDriver);
      const { default: first = 'web', guards = {} } = app.config.get('auth');
      const names = new Set([first, ...Object.keys(guards).filter((name) => guards[name])]);
      // A request with no credentials builds each guard and its provider, and looks nobody up.
      await auth.forRequest({ header: () => undefined }).identify(...names);
      return `The guards are ${[...names].join(', ')}.`;
    });
    const { cost = LEAST_SAFE_COST } = app.config.get('auth.hashing');
    if (!app.isProduction || cost >= LEAST_SAFE_COST) return [finding];
    const message = `Passwords are hashed at cost ${cost}, which is quick to crack.`;
    return [
      finding,
      { level: 'warning', subject: 'Auth', message, hint: 'Unset HASH_COST, or set it to 15 or more.' },
    ];
  }

  about(app: Application): Record<string, string> {
    return { 'Auth guard': app.config.get('auth.default', 'web') };
  }
}

/** An application whose routes use none of them never builds `Auth`. */
function lazyMiddleware(app: Application): MiddlewareSet {
  const aliases: Record<string, HttpMiddleware> = {};
  for (const alias of ['auth', 'auth.optional', 'guest', 'can', 'abilities', 'ability'] as const) {
    aliases[alias] = (...args) => app.make(Auth).middleware[alias](...args);
  }
  return { aliases };
}

function authMigrations(app: Application): MigrationSource {
  const { driver, table = 'access_tokens', connection } = app.config.get('auth.tokens');
  if (driver !== 'database') return { migrations: [] };
  const place = (db: Database): Database => (connection ? databaseNamed(app, connection) : db);
  return {
    migrations: [
      {
        name: `0001_01_01_000000_create_${table}_table${connection ? `_on_${connection}` : ''}`,
        up: async (db) =>
          (await import('./drivers/database.js')).databaseDriver({ db: place(db), table }).install(),
        down: (db) => (place(db).kysely as Kysely<unknown>).schema.dropTable(table).ifExists().execute(),
      },
    ],
  };
}
