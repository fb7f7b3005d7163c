import type { Duration } from '@tenonjs/contracts';
import type { HttpLimits } from './limits.js';
import type { OpenApiOptions } from './openapi/document.js';
import type { CorsOptions } from './policies/cors.js';
import type { DeprecatedRoutes } from './policies/deprecation.js';
import type { SecurityHeaders } from './policies/security-headers.js';

/** The options that a kernel and an application's config have in common. */
export interface HttpSettings {
  limits: HttpLimits;
  /** Whose `X-Forwarded-` headers count: addresses, ranges, `loopback`, `private` or `*`. Nobody's by default. */
  trustedProxies: readonly string[];
  cors: CorsOptions;
  securityHeaders: SecurityHeaders;
  /** The other origins whose pages may open a WebSocket. */
  webSocketOrigins: readonly string[];
  /** A folder whose files answer the paths that no route has. */
  static: { root: string; maxAge?: Duration | undefined } | false;
  openapi: OpenApiOptions;
  deprecatedRoutes: DeprecatedRoutes;
}

export interface HttpConfig extends HttpSettings {
  port: number;
  host: string;
}

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    http: HttpConfig;
  }
}
