import { RateLimiter, TenonError } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Dispatcher } from './dispatcher.js';
import type { HttpKernel, HttpKernelOptions } from './http-kernel.js';
import type { OpenApiDocument } from './openapi/document.js';
import { documentMounts } from './openapi/document-mount.js';
import { compileRoutes } from './routing/compile-routes.js';
import { tableOf } from './routing/create-router.js';
import { createInvoker } from './routing/invoker.js';
import { MiddlewareCatalog } from './routing/middleware-catalog.js';
import { compileMounts } from './routing/mounts.js';
import { createUrlGenerator } from './routing/url-generator.js';
import { readSettings } from './settings.js';
import { fetchThrough } from './transport/web-exchange.js';

const OPTIONS: readonly (keyof HttpKernelOptions)[] = [
  'router',
  'mounts',
  'middleware',
  'app',
  'resolve',
  'events',
  'views',
  'limiter',
  'clock',
  'keys',
  'url',
  'debug',
  'limits',
  'trustedProxies',
  'cors',
  'securityHeaders',
  'webSocketOrigins',
  'static',
  'openapi',
  'deprecatedRoutes',
];

export function createHttpKernel(options: HttpKernelOptions): HttpKernel {
  refuseUnknownOptions('createHttpKernel', options, OPTIONS);
  const { app, router, openapi: about = {} } = options;
  const settings = readSettings(options);
  const table = tableOf(router);
  const catalog = new MiddlewareCatalog(table, options.middleware ?? []);
  const describe = async (): Promise<OpenApiDocument> => {
    const { describeRoutes } = await import('./openapi/document.js');
    return describeRoutes(table, catalog.global, about, settings.deprecatedRoutes);
  };
  const routes = compileRoutes(table, catalog, createInvoker(app, options.resolve), settings);
  const mounts = compileMounts([...(options.mounts ?? []), ...documentMounts(about, describe)], routes);
  if (catalog.needsLimiter && !options.limiter && !app?.has(RateLimiter)) {
    throw new TenonError('E_LIMITER_MISSING', 'A route is throttled, but nothing can count its requests.', {
      hint: 'Give the kernel a limiter, such as createCache({ driver }).limiter from @tenonjs/cache.',
    });
  }
  const urls = createUrlGenerator(table, settings.signer, options.url);
  table.seal();

  // Hono and node:http load on first use, so a process that only imports this package does not pay for them.
  let loading: Promise<Dispatcher> | undefined;
  const load = (): Promise<Dispatcher> =>
    (loading ??= import('./dispatcher.js').then(
      ({ Dispatcher }) => new Dispatcher({ routes, mounts, app, settings, urls }),
    ));

  return {
    urls,
    openapi: describe,
    fetch: async (request) => fetchThrough(await load(), request),
    async listen(address = {}) {
      const dispatcher = await load();
      const { listen } = await import('./transport/listen.js');
      return listen(dispatcher, settings.limits, address);
    },
  };
}
