import { resolve } from 'node:path';
import {
  Authenticator,
  Clock,
  RateLimiter,
  TenonError,
  toMilliseconds,
  ViewRenderer,
  type EventSink,
  type Token,
} from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { HttpKernelOptions } from './http-kernel.js';
import { readLimits, type Limits } from './limits.js';
import { createCors, type Cors } from './policies/cors.js';
import { checkDeprecation, type DeprecatedRoutes } from './policies/deprecation.js';
import { baseHeaders } from './policies/security-headers.js';
import { UrlSigner } from './policies/url-signer.js';
import { originMatcher } from './request/origins.js';
import { TrustedProxies } from './request/trusted-proxies.js';
import { pathPrefixes } from './routing/route-path.js';

/** A kernel's options, checked and in the form that requests use. */
export interface Settings {
  readonly debug: boolean;
  readonly events: EventSink | undefined;
  readonly limits: Limits;
  readonly proxies: TrustedProxies;
  readonly headers: ReturnType<typeof baseHeaders>;
  readonly cors: Cors | undefined;
  readonly allowsSocketFrom: (origin: string) => boolean;
  readonly deprecatedRoutes: DeprecatedRoutes;
  readonly staticFiles: { readonly root: string; readonly cacheControl: string } | undefined;
  readonly signer: UrlSigner;
  /** Looked up at each use, so that an application opens only what it needs and a test can swap them. */
  readonly views: () => Promise<ViewRenderer | undefined>;
  readonly limiter: () => Promise<RateLimiter | undefined>;
  readonly authenticator: () => Authenticator | undefined;
}

export function readSettings(options: Omit<HttpKernelOptions, 'router'>): Settings {
  const { app, clock, deprecatedRoutes = {}, openapi = {}, url } = options;
  const service = async <T>(given: T | undefined, key: Token<T>): Promise<T | undefined> =>
    given ?? (app?.has(key) ? ((await app.makeAsync<Token<unknown>>(key)) as T) : undefined);
  const now = (): number => (clock ?? (app?.has(Clock) ? app.make(Clock) : Date)).now();
  for (const [selector, details] of Object.entries(deprecatedRoutes)) checkDeprecation(details, selector);
  refuseUnknownOptions('openapi', openapi, ['path', 'middleware', 'only', 'title', 'version', 'description']);
  pathPrefixes('openapi.only', openapi.only);
  if (url !== undefined && !/^https?:\/\/[^\s?#]+$/i.test(url)) {
    throw new TenonError('E_OPTION_INVALID', `${JSON.stringify(url)} is not the URL of an application.`, {
      hint: 'Write it as https://example.com. In an application it comes from APP_URL.',
    });
  }
  return {
    debug: options.debug === true,
    events: options.events,
    limits: readLimits(options.limits),
    proxies: new TrustedProxies(options.trustedProxies),
    headers: baseHeaders(options.securityHeaders),
    cors: createCors(options.cors),
    allowsSocketFrom: originMatcher('webSocketOrigins', options.webSocketOrigins ?? []),
    deprecatedRoutes,
    staticFiles: readStatic(options.static),
    signer: new UrlSigner(options.keys ?? [], now),
    views: () => service(options.views, ViewRenderer),
    limiter: () => service(options.limiter, RateLimiter),
    authenticator: () => (app?.has(Authenticator) ? app.make(Authenticator) : undefined),
  };
}

function readStatic(options: HttpKernelOptions['static']): Settings['staticFiles'] {
  if (options === undefined || options === false) return undefined;
  refuseUnknownOptions('static', options, ['root', 'maxAge']);
  // An empty path would mean the working folder, with the application's code in it.
  if (typeof options.root !== 'string' || options.root === '') {
    throw new TenonError('E_OPTION_INVALID', 'static.root must name a folder.', {
      hint: "For example: { root: 'public' }. Set static to false to serve no files.",
    });
  }
  const seconds = Math.floor(toMilliseconds(options.maxAge ?? 0) / 1000);
  return { root: resolve(options.root), cacheControl: `public, max-age=${seconds}` };
}
