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
    messageSize: 1024 * 1024,
    sendBuffer: 16 * 1024 * 1024,
    heartbeat: '25s',
  },
  // Addresses, ranges such as 10.0.0.0/8, 'loopback' or 'private'.
  trustedProxies: env.list('TRUSTED_PROXIES', []),
  cors: { origins: env.list('CORS_ORIGINS', []) },
  // Added to the defaults: { 'Content-Security-Policy': "default-src 'self'" }.
  securityHeaders: {},
  webSocketOrigins: env.list('WEBSOCKET_ORIGINS', []),
  static: { root: 'public', maxAge: 0 },
  // With a path, such as '/openapi.json', the document is served.
  openapi: { path: env.get('OPENAPI_PATH') || undefined },
  deprecatedRoutes: {},
});
