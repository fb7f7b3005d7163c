import type { BusConfig } from '@tenonjs/bus';
import type { Env } from '@tenonjs/contracts';

export default (env: Env): BusConfig => ({
  // On the default database connection, so that batches and chains commit with the application's data.
  store: env.get('BUS_STORE') || 'database',
  table: 'job_batches',
  // How soon a callback that is a function learns what a worker in another process did.
  poll: '1s',
});
