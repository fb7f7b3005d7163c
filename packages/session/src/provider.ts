import {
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
import defaults from './config.js';
import type { Sessions } from './create-sessions.js';
import { databaseNamed, SessionManager, type SessionConfig } from './session-manager.js';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    session: SessionConfig;
  }
}

const SessionMiddleware = token<MiddlewareSet>('SessionMiddleware');
const SessionMigrations = token<MigrationSource>('SessionMigrations');

export class SessionServiceProvider implements ServiceProvider {
  readonly config = { session: defaults };

  readonly publishes = [
    {
      package: '@tenonjs/session',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'session.ts',
    },
  ];

  readonly commands = [
    defineCommand({
      name: 'session:prune',
      description: 'Remove the sessions that have expired',
      inject: [SessionManager],
      async handle({ io }, manager) {
        const count = await (await manager.sessions()).prune();
        io.success(`Removed ${count} ${count === 1 ? 'session' : 'sessions'}.`);
      },
    }),
  ];

  register(app: Application): void {
    app.singleton(SessionManager, (resolver) => {
      const config = app.config.get('session');
      // Made first, so that it is closed after a prune that is still under way.
      if (config.stores[config.default]?.driver === 'database') resolver.make(DatabaseConnections);
      return new SessionManager(config, app);
    });
    app.singleton(SessionMiddleware, () => lazyMiddleware(app));
    app.tag([SessionMiddleware], MiddlewareSets);
    app.bind(SessionMigrations, () => sessionMigrations(app));
    app.tag([SessionMigrations], PackageMigrations);
  }

  async diagnose(app: Application): Promise<Diagnosis[]> {
    // An application with no key may have no use for sessions, and the key has a check of its own.
    if (app.config.string('app.key', '').length < 32) return [];
    const finding = await diagnose(`Session store ${app.config.get('session.default')}`, async () => {
      const sessions = await app.make(SessionManager).sessions();
      const written = await sessions.start(undefined);
      written.put('doctor', true);
      const read = await sessions.start(await sessions.commit(written));
      if (!read.has('doctor')) throw new Error('A session that was written could not be read back.');
      read.invalidate();
      await sessions.commit(read);
      return 'A session was written and read back.';
    });
    return [finding];
  }

  about(app: Application): Record<string, string> {
    return { 'Session store': app.config.get('session.default') };
  }
}

function lazyMiddleware(app: Application): MiddlewareSet {
  let loaded: Sessions | undefined;
  const load = async (): Promise<Sessions> => (loaded = await app.make(SessionManager).sessions());
  const alias =
    (name: keyof Sessions['middleware']): HttpMiddleware =>
    (request, next) =>
      loaded
        ? loaded.middleware[name](request, next)
        : load().then(({ middleware }) => middleware[name](request, next));
  return { aliases: { session: alias('session'), csrf: alias('csrf'), web: alias('web') } };
}

/** Only the store that is in use gets a table. */
function sessionMigrations(app: Application): MigrationSource {
  const config = app.config.get('session');
  const store = config.stores[config.default];
  if (store?.driver !== 'database') return { migrations: [] };
  const { table = 'sessions', connection } = store as { table?: string; connection?: string };
  const step = (action: 'createSessionsTable' | 'dropSessionsTable') => async (db: Database) => {
    const tables = await import('./drivers/sessions-table.js');
    await tables[action](connection ? databaseNamed(app, connection) : db, tables.tableName(table));
  };
  const name = `0001_01_01_000000_create_${table}_table${connection ? `_on_${connection}` : ''}`;
  return { migrations: [{ name, up: step('createSessionsTable'), down: step('dropSessionsTable') }] };
}
