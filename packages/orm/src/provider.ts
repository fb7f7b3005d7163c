import {
  CacheCodecTypes,
  Clock,
  Database,
  DatabaseConnections,
  EventDispatcher,
  JobCodecTypes,
  token,
  type Application,
  type CodecType,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import defaults from './config.js';
import { Orm, Runtime, type OrmConfig } from './orm.js';
import { modelsByAttributes, modelsByKey } from './stored-models.js';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    orm: OrmConfig;
  }
}

const ModelExports = token<unknown[]>('ModelExports');
const ModelsByKey = token<CodecType>('ModelsByKey');
const ModelsByAttributes = token<CodecType>('ModelsByAttributes');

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
      const hasClock = app.has(Clock);
      return new Runtime({
        isStrict: app.config.bool('orm.strict'),
        connection: (name) =>
          name === undefined ? app.make(Database) : app.make(DatabaseConnections).connection(name),
        events: () => (hasEvents ? app.make(EventDispatcher) : undefined),
        clock: () => (hasClock ? app.make(Clock) : undefined),
      });
    });
    app.singleton(ModelExports, () => []);
    app.singleton(ModelsByKey, (resolver) => modelsByKey(resolver.make(ModelExports)));
    app.singleton(ModelsByAttributes, (resolver) => modelsByAttributes(resolver.make(ModelExports)));
    app.tag([ModelsByKey], JobCodecTypes);
    app.tag([ModelsByAttributes], CacheCodecTypes);
  }

  /** Now, because the cache decodes synchronously, and would miss a model whose class was not loaded. */
  async boot(app: Application): Promise<void> {
    for (const { exports } of await app.discover('app/models'))
      app.make(ModelExports).push(...Object.values(exports));
  }

  about(app: Application): Record<string, string> {
    return { 'Lazy loading': app.config.bool('orm.strict') ? 'refused' : 'allowed' };
  }
}
