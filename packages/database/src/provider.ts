import {
  DatabaseConnections,
  EventDispatcher,
  Logger,
  type Application,
  type Diagnosis,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { diagnose } from '@tenonjs/contracts/support';
import { migrateCommands } from './commands/migrate.js';
import { seedCommand } from './commands/seed.js';
import defaults from './config.js';
import { DatabaseManager } from './manager.js';
import { Database } from './tokens.js';

export class DatabaseServiceProvider implements ServiceProvider {
  readonly config = { database: defaults };
  readonly publishes = [
    {
      package: '@tenonjs/database',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'database.ts',
    },
  ];
  readonly commands = [...migrateCommands, seedCommand];

  register(app: Application): void {
    app.singleton(DatabaseManager, () => {
      const config = app.config.get('database');
      const report = (error: unknown): void =>
        app.make(Logger).error("A transaction's callback failed.", { error });
      return new DatabaseManager({
        default: config.default,
        connections: config.connections,
        folder: app.storagePath(),
        events: app.has(EventDispatcher) ? app.make(EventDispatcher) : undefined,
        onError: app.has(Logger) ? report : undefined,
      });
    });
    app.alias(DatabaseConnections, DatabaseManager);
    app.singleton(Database, (resolver) => resolver.make(DatabaseManager).connection(), { dispose: false });
  }

  /** The built-in entries that are not in use have no settings, so only the default of them is tried. */
  async diagnose(app: Application): Promise<Diagnosis[]> {
    const manager = app.make(DatabaseManager);
    const builtIn = defaults(app.env).connections;
    const names = new Set([
      manager.defaultName,
      ...manager.names.filter((name) => !Object.hasOwn(builtIn, name)),
    ]);
    return Promise.all(
      [...names].map((name) =>
        diagnose(`Database connection ${name}`, async () => {
          const db = manager.connection(name);
          await db.select('select 1');
          return `${db.dialect} answers`;
        }),
      ),
    );
  }

  about(app: Application): Record<string, string> {
    return { Database: app.config.get('database').default };
  }
}
