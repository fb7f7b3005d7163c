import {
  Database,
  DatabaseConnections,
  EventDispatcher,
  type Application,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import defaults from './config.js';
import { Orm, Runtime, type OrmConfig } from './orm.js';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    orm: OrmConfig;
  }
}

export class OrmServiceProvider implements ServiceProvider {
  readonly config = { orm: defaults };

  readonly publishes = [
    {
      package: '@tenonjs/orm',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'orm.ts',
    },
  ];

  register(app: Application): void {
    app.singleton(Orm, () => {
      refuseUnknownOptions('The orm config', app.config.get('orm'), ['strict']);
      const hasEvents = app.has(EventDispatcher);
      return new Runtime({
        isStrict: app.config.bool('orm.strict'),
        connection: (name) =>
          name === undefined ? app.make(Database) : app.make(DatabaseConnections).connection(name),
        events: () => (hasEvents ? app.make(EventDispatcher) : undefined),
      });
    });
  }

  about(app: Application): Record<string, string> {
    return { 'Lazy loading': app.config.bool('orm.strict') ? 'refused' : 'allowed' };
  }
}
