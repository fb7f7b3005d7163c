import type { CacheConfig } from '@tenonjs/cache';
import type { Env } from '@tenonjs/contracts';

export default (env: Env): CacheConfig => ({
  default: env.get('CACHE_STORE') || 'file',
  // Keeps applications apart that share a server. A store may have a prefix of its own.
  prefix: env.get('CACHE_PREFIX') || env.get('APP_NAME') || 'tenon',
  stores: {
    // A relative path is below the storage folder.
    file: { driver: 'file', path: 'cache' },
    memory: { driver: 'memory' },
    array: { driver: 'memory' },
    database: { driver: 'database', connection: env.get('DB_CACHE_CONNECTION'), table: 'cache' },
    redis: {
      driver: 'redis',
      // A URL's parts win over the separate settings.
      url: env.get('REDIS_URL'),
      host: env.get('REDIS_HOST') || '127.0.0.1',
      port: env.int('REDIS_PORT'),
      username: env.get('REDIS_USERNAME'),
      password: env.get('REDIS_PASSWORD'),
      database: env.int('REDIS_DB'),
    },
    null: { driver: 'null' },
  },
});
