import type {
  Application,
  Duration,
  EventSink,
  HttpKernel as FetchKernel,
  HttpMount,
  MiddlewareSet,
  Resolve,
  Token,
} from '@tenonjs/contracts';
import { frameworkToken } from '@tenonjs/contracts/support';
import type { HttpLimits } from './limits.js';
import type { Router } from './routing/router.js';

export interface HttpKernelOptions {
  /** It must be complete: once it has a kernel, a router refuses changes. */
  router: Router;
  /** Matched before the routes, inside the router's global middleware. */
  mounts?: readonly HttpMount[] | undefined;
  /** The middleware of other packages, such as sessions and guards. */
  middleware?: readonly MiddlewareSet[] | undefined;
  /** Gives each request a scope, and makes controllers and middleware classes. */
  app?: Application | undefined;
  /** Makes controllers, middleware classes and injected arguments, instead of `app`. It may be async. */
  resolve?: Resolve | undefined;
  events?: EventSink | undefined;
  /** Shows clients the message, hint, stack and cause of an error. Never in production. */
  debug?: boolean | undefined;
  limits?: HttpLimits | undefined;
  /** Whose `X-Forwarded-` headers count: addresses, ranges, `loopback`, `private` or `*`. Nobody's by default. */
  trustedProxies?: readonly string[] | undefined;
  /** The other origins whose pages may open a WebSocket. */
  webSocketOrigins?: readonly string[] | undefined;
}

export interface HttpServer extends AsyncDisposable {
  /** Such as `http://127.0.0.1:3000`, with no trailing slash. */
  readonly url: string;
  readonly port: number;
  /** Stops accepting, lets accepted requests finish, and cuts the rest at the deadline (10 seconds). */
  close(options?: { deadline?: Duration | undefined }): Promise<void>;
}

export interface HttpKernel extends FetchKernel {
  /** By default port 3000 on 127.0.0.1. Port 0 takes any free port. */
  listen(options?: { port?: number | undefined; host?: string | undefined }): Promise<HttpServer>;
}

export const HttpKernel: Token<HttpKernel> = frameworkToken('HttpKernel');
