import type { Env } from '@tenonjs/contracts';
import type { MetricsConfig } from '@tenonjs/metrics';

export default (env: Env): MetricsConfig => ({
  enabled: env.bool('API_METRICS_ENABLED', true),
  // `memory` knows only this process, until it ends. `database` adds up every process.
  store: env.get('API_METRICS_STORE') || 'memory',
  connection: env.get('API_METRICS_CONNECTION') || undefined,
  prefix: env.get('API_METRICS_CACHE_PREFIX') || 'api_metrics_',
  collect: { requests: true, except: [], jobs: true, queries: true, cache: true, rateLimits: true },
  collection: {
    flushThreshold: env.int('API_METRICS_FLUSH_THRESHOLD', 50),
    flushInterval: env.get('API_METRICS_FLUSH_INTERVAL') || '5s',
    samplingRate: env.number('API_METRICS_SAMPLING_RATE', 1),
    retryFor: env.get('API_METRICS_CACHE_TTL') || '1d',
  },
  retention: {
    raw: env.get('API_METRICS_TTL') || '30d',
    aggregated: env.get('API_METRICS_AGGREGATED_TTL') || '365d',
  },
  rateLimiting: {
    defaultLimit: env.int('API_RATE_LIMIT_DEFAULT'),
    window: env.get('API_RATE_LIMIT_WINDOW') || 60,
  },
  performance: {
    enabled: env.bool('API_PERFORMANCE_MONITORING', true),
    slowThresholdMs: env.number('API_SLOW_THRESHOLD', 500),
  },
  // For example: custom: { '/api/auth/*': 'Authentication' }
  categorization: { auto: true, custom: {} },
  http: {
    path: '/metrics',
    token: env.get('API_METRICS_TOKEN') || undefined,
    guards: ['web', 'api'],
    // Add 'session' for users who log in with a browser.
    middleware: [],
  },
  health: {
    live: '/health/live',
    ready: '/health/ready',
    timeout: '3s',
    checks: ['database', 'queue', 'cache'],
  },
  tracing: { enabled: env.bool('TRACING_ENABLED', false) },
});
