import type { Env } from '@tenonjs/contracts';
import type { QueueConfig } from '@tenonjs/queue';

export default (env: Env): QueueConfig => ({
  default: env.get('QUEUE_CONNECTION') || 'database',
  connections: {
    // On the default database connection, so that jobs commit with the application's data.
    database: {
      driver: 'database',
      table: 'jobs',
      failedTable: 'failed_jobs',
      queue: 'default',
      // How long a worker may be silent before another takes over its job.
      lease: env.get('QUEUE_LEASE') || '20s',
    },
  },
});
