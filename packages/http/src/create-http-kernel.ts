import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Dispatcher } from './dispatcher.js';
import type { HttpKernel, HttpKernelOptions } from './http-kernel.js';
import { compileRoutes } from './routing/compile-routes.js';
import { tableOf } from './routing/create-router.js';
import { createInvoker } from './routing/invoker.js';
import { compileMounts } from './routing/mounts.js';
import { MiddlewareCatalog } from './routing/middleware-catalog.js';
import { readSettings } from './settings.js';
import { fetchThrough } from './transport/web-exchange.js';

export function createHttpKernel(options: HttpKernelOptions): HttpKernel {
  refuseUnknownOptions('createHttpKernel', options, [
    'router',
    'mounts',
    'app',
    'resolve',
    'events',
    'debug',
    'limits',
    'middleware',
    'trustedProxies',
    'webSocketOrigins',
  ]);
  const { app, events, resolve } = options;
  const settings = readSettings(options);
  const table = tableOf(options.router);
  const routes = compileRoutes(
    table,
    new MiddlewareCatalog(table, options.middleware ?? []),
    createInvoker(app, resolve),
  );
  const mounts = compileMounts(options.mounts ?? [], routes);
  table.seal();

  // Hono and node:http load on first use, so a process that only imports this package does not pay for them.
  let loading: Promise<Dispatcher> | undefined;
  const load = (): Promise<Dispatcher> =>
    (loading ??= import('./dispatcher.js').then(
      ({ Dispatcher }) =>
        new Dispatcher({ routes, mounts, app, events, settings, debug: options.debug === true }),
    ));

  return {
    fetch: async (request) => fetchThrough(await load(), request),
    async listen(address = {}) {
      const [dispatcher, { listen }] = await Promise.all([load(), import('./transport/listen.js')]);
      return listen(dispatcher, settings.limits, address);
    },
  };
}
