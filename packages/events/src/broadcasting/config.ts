import type { Env } from '@tenonjs/contracts';
import type { BroadcastingConfig } from '@tenonjs/events/broadcasting';

export default (env: Env): BroadcastingConfig => ({
  default: env.get('BROADCAST_CONNECTION') || 'database',
  // Whether `path` is served. Left unset, it is once the application has a rule for a channel.
  enabled: env.bool('BROADCAST_ENABLED'),
  path: '/broadcasting',
  // They find out who the user is.
  middleware: ['web', 'auth.optional'],
  heartbeat: '15s',
  // A stream with a guarded channel then ends, and its client is checked again as it reconnects.
  maxAge: '10m',
  connections: {
    database: { driver: 'database', connection: env.get('DB_BROADCAST_CONNECTION'), table: 'broadcasts' },
    memory: { driver: 'memory' },
    redis: {
      driver: 'redis',
      // Keeps applications apart that share a server.
      prefix: env.get('BROADCAST_PREFIX') || env.get('APP_NAME') || 'tenon',
      url: env.get('REDIS_URL'),
      host: env.get('REDIS_HOST'),
      port: env.int('REDIS_PORT'),
      username: env.get('REDIS_USERNAME'),
      password: env.get('REDIS_PASSWORD'),
      database: env.int('REDIS_DB'),
    },
  },
});
