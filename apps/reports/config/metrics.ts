import type { Env } from '@tenonjs/contracts';

export default (env: Env): object => ({
  // In the database, the figures of servers and workers add up.
  store: env.get('API_METRICS_STORE') || 'database',
  http: { middleware: ['session'] },
});
