import {
  DatabaseConnections,
  LockProvider,
  PackageMigrations,
  RateLimiter,
  token,
  type Application,
  type Diagnosis,
  type MigrationSource,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { diagnose } from '@tenonjs/contracts/support';
import { CacheManager, type CacheConfig } from './cache-manager.js';
import { CacheRepository } from './cache-repository.js';
import { clearCommand } from './commands/clear.js';
import { forgetCommand } from './commands/forget.js';
import { pruneCommand } from './commands/prune.js';
import { tableCommand } from './commands/table.js';
import defaults from './config.js';
import { cacheMigrations } from './migrations.js';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    cache: CacheConfig;
  }
}

const CacheMigrations = token<MigrationSource>('CacheMigrations');

export class CacheServiceProvider implements ServiceProvider {
  readonly config = { cache: defaults };

  readonly publishes = [
    {
      package: '@tenonjs/cache',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'cache.ts',
    },
  ];

  readonly commands = [clearCommand, forgetCommand, pruneCommand, tableCommand];

  register(app: Application): void {
    app.singleton(CacheManager, (resolver) => {
      // Made first, so that it is closed after the writes that are still under way.
      if (resolver.has(DatabaseConnections)) resolver.make(DatabaseConnections);
      return new CacheManager(app.config.get('cache'), app);
    });
    app.singleton(CacheRepository, (resolver) => resolver.make(CacheManager).store(), { dispose: false });

    // Not singletons, so that they follow a repository that a test has swapped in.
    const storeFor = (use: 'locks' | 'limiter'): CacheRepository => {
      const name = app.config.get('cache')[use];
      return name ? app.make(CacheManager).store(name) : app.make(CacheRepository);
    };
    app.bind(LockProvider, () => storeFor('locks'));
    app.bind(RateLimiter, () => storeFor('limiter').limiter);

    app.bind(CacheMigrations, () => cacheMigrations(app.config.get('cache'), app));
    app.tag([CacheMigrations], PackageMigrations);
  }

  /** The built-in stores that are not in use have no settings, so they are not tried. */
  async diagnose(app: Application): Promise<Diagnosis[]> {
    const { default: defaultName, locks, limiter, stores } = app.config.get('cache');
    const builtIn = defaults(app.env).stores;
    const added = Object.keys(stores).filter((name) => !Object.hasOwn(builtIn, name));
    const needAtomic = [locks || defaultName, limiter || defaultName];
    const findings: Diagnosis[] = [];
    for (const name of new Set([defaultName, ...needAtomic, ...added])) {
      const subject = `Cache store ${name}`;
      const finding = await diagnose(subject, () => tryStore(app.make(CacheManager).store(name)));
      findings.push(finding);
      if (
        finding.level === 'ok' &&
        needAtomic.includes(name) &&
        !app.make(CacheManager).store(name).isAtomic
      ) {
        const hint = 'Name an atomic store in cache.locks and cache.limiter.';
        findings.push({ level: 'warning', subject, message: 'It refuses locks and rate limits.', hint });
      }
    }
    return findings;
  }

  about(app: Application): Record<string, string> {
    return { 'Cache store': app.config.get('cache.default') };
  }
}

async function tryStore(cache: CacheRepository): Promise<string> {
  const key = `doctor:${crypto.randomUUID()}`;
  await cache.put(key, true, 60);
  return (await cache.pull(key)) ? 'A value was written and read back.' : 'It keeps nothing.';
}
