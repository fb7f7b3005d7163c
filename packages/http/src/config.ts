import type { Env } from '@tenonjs/contracts';
import type { HttpConfig } from '@tenonjs/http';

export default (env: Env): HttpConfig => ({
  port: env.int('PORT', 3000),
  host: env.get('HOST') || '127.0.0.1',
  limits: {
    bodySize: 1024 * 1024,
    depth: 32,
    headersTimeout: '10s',
    bodyTimeout: '30s',
  },
});
