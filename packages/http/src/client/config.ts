import type { Env } from '@tenonjs/contracts';
import type { HttpClientConfig } from '@tenonjs/http/client';

export default (env: Env): HttpClientConfig => ({
  timeout: env.get('HTTP_CLIENT_TIMEOUT') || '30s',
  retries: env.int('HTTP_CLIENT_RETRIES', 2),
  // The variable is in milliseconds.
  slowThreshold: `${env.int('HTTP_CLIENT_SLOW_THRESHOLD', 5000)}ms`,
});
