import type { Env } from '@tenonjs/contracts';
import type { QueueConfig } from '@tenonjs/queue';

export default (env: Env): QueueConfig => {
  // How long a worker may be silent before another takes over its job.
  const lease = env.get('QUEUE_LEASE') || '20s';
  return {
    default: (env.get('QUEUE_CONNECTION') || 'database').replace(/^bullmq$/, 'redis'),
    connections: {
      // On the default database connection, so that jobs commit with the application's data.
      database: { driver: 'database', table: 'jobs', queue: 'default', lease },
      redis: {
        driver: 'bullmq',
        // A URL's parts win over the separate settings.
        url: env.get('REDIS_URL'),
        host: env.get('REDIS_HOST') || '127.0.0.1',
        port: env.int('REDIS_PORT'),
        username: env.get('REDIS_USERNAME'),
        password: env.get('REDIS_PASSWORD'),
        database: env.int('REDIS_DB'),
        // Give each application that shares a Redis database its own. Jobs under an old prefix are not seen.
        prefix: env.get('QUEUE_PREFIX') || 'tenon',
        // Without the outbox, a crash or an outage just after a commit loses that commit's jobs.
        outbox: env.bool('QUEUE_OUTBOX', true),
        queue: 'default',
        lease,
      },
      memory: { driver: 'memory' },
      sync: { driver: 'sync' },
    },
  };
};
