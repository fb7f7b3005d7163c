import type { Env } from '@tenonjs/contracts';
import type { LoggingConfig } from '@tenonjs/logging';

const isProduction = (env: Env): boolean => (env.get('APP_ENV') || 'production') === 'production';
// How long something takes in a test says more about the machine than about the code.
const isTimed = (env: Env): boolean => env.get('APP_ENV') !== 'testing';

export default (env: Env): LoggingConfig => ({
  default: env.get('LOG_CHANNEL') || 'stack',
  level: env.get('LOG_LEVEL') || env.get('APP_LOG_LEVEL') || 'info',
  // Keys to redact, besides the usual names of secrets.
  redact: [],
  samplingRate: env.number('LOG_SAMPLING_RATE', 1),
  batchSize: env.int('LOG_BATCH_SIZE', 1),
  memory: env.bool('LOG_MEMORY', false),
  // Channels that also get the lines of every other channel.
  copyTo: (env.bool('DATABASE_LOGGING_ENABLED') ?? env.bool('LOG_TO_DB')) ? ['database'] : [],
  channels: {
    stack: { driver: 'stack', channels: env.bool('LOG_TO_FILE', true) ? ['console', 'daily'] : ['console'] },
    console: { driver: 'console' },
    // A relative path starts at the storage folder.
    file: { driver: 'file', path: 'logs/app.log' },
    daily: { driver: 'daily', path: 'logs/app.log', days: env.int('LOG_ROTATION_DAYS', 14) },
    database: {
      driver: 'database',
      connection: env.get('LOG_DB_CONNECTION'),
      table: 'app_logs',
      level: env.get('LOG_DB_LEVEL'),
      days: env.int('LOG_RETENTION_DAYS', 30),
      maxRecords: env.int('LOG_MAX_RECORDS', 1_000_000),
      spool: 'logs/spool',
    },
    null: { driver: 'stack', channels: [] },
  },
  framework: {
    enabled: env.bool('FRAMEWORK_LOGGING_ENABLED', true),
    channel: env.get('FRAMEWORK_LOG_CHANNEL') || 'framework',
    level: env.get('FRAMEWORK_LOG_LEVEL'),
    exceptions: env.bool('LOG_FRAMEWORK_EXCEPTIONS', true),
    lifecycle: env.bool('LOG_FRAMEWORK_LIFECYCLE', !isProduction(env)),
    protocolErrors: env.bool('LOG_FRAMEWORK_PROTOCOL_ERRORS', true),
    authFailures: env.bool('LOG_FRAMEWORK_AUTH_FAILURES', true),
    rateLimits: env.bool('LOG_FRAMEWORK_RATE_LIMITS', true),
    deprecations: env.bool('LOG_FRAMEWORK_DEPRECATIONS', true),
    slowRequests: {
      enabled: env.bool('LOG_SLOW_REQUESTS', isTimed(env)),
      thresholdMs: env.int('SLOW_REQUEST_THRESHOLD', 1000),
    },
    slowQueries: {
      enabled: env.bool('LOG_SLOW_QUERIES', isTimed(env)),
      thresholdMs: env.int('SLOW_QUERY_THRESHOLD', 200),
    },
    nPlusOne: {
      enabled: env.bool('LOG_N_PLUS_ONE', !isProduction(env)),
      threshold: env.int('N_PLUS_ONE_THRESHOLD', 5),
      window: '5s',
    },
    queries: {
      all: env.bool('LOG_QUERIES', false),
      // Bindings are users' data, passwords included.
      bindings: env.bool('LOG_QUERY_BINDINGS', false),
      statistics: env.bool('LOG_QUERY_STATISTICS', false),
    },
    httpClient: {
      failures: env.bool('LOG_HTTP_CLIENT_FAILURES', true),
      slow: env.bool('LOG_HTTP_CLIENT_SLOW', isTimed(env)),
    },
  },
});
