import type { Env } from '@tenonjs/contracts';
import type { LoggingConfig } from '@tenonjs/logging';

export default (env: Env): LoggingConfig => ({
  default: env.get('LOG_CHANNEL') || 'stack',
  level: env.get('LOG_LEVEL') || 'info',
  // Keys to redact, besides the usual names of secrets.
  redact: [],
  channels: {
    stack: { driver: 'stack', channels: ['console', 'file'] },
    console: { driver: 'console' },
    // A relative path starts at the storage folder.
    file: { driver: 'file', path: 'logs/app.log' },
  },
});
