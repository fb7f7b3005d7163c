import type {
  Clock,
  RateLimiter,
  UrlGenerator,
  ViewRenderer,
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
import type { HttpSettings } from './http-config.js';
import type { OpenApiDocument } from './openapi/document.js';
import type { Router } from './routing/router.js';

export interface HttpKernelOptions extends Partial<HttpSettings> {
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
  /** For `ctx.view()` and error pages. By default the application's, like the next two. */
  views?: ViewRenderer | undefined;
  /** Counts for `throttle`. */
  limiter?: RateLimiter | undefined;
  clock?: Clock | undefined;
  /** Secrets for signed URLs. The first one signs, and all are accepted. */
  keys?: readonly string[] | undefined;
  /** Such as `https://example.com`, for `urls.absolute()`. */
  url?: string | undefined;
}

export interface HttpServer extends AsyncDisposable {
  /** Such as `http://127.0.0.1:3000`, with no trailing slash. */
  readonly url: string;
  readonly port: number;
  /** Stops accepting, lets accepted requests finish, and cuts the rest at the deadline (10 seconds). */
  close(options?: { deadline?: Duration | undefined }): Promise<void>;
}

export interface HttpKernel extends FetchKernel {
  readonly urls: UrlGenerator;
  /** An OpenAPI 3.1 document of the routes. */
  openapi(): Promise<OpenApiDocument>;
  /** By default port 3000 on 127.0.0.1. Port 0 takes any free port. */
  listen(options?: { port?: number | undefined; host?: string | undefined }): Promise<HttpServer>;
}

export const HttpKernel: Token<HttpKernel> = frameworkToken('HttpKernel');
