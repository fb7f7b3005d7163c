import { Application, defineCommand, HttpMounts, MiddlewareSets, type Command } from '@tenonjs/contracts';
import { LoadedRouter } from '../route-files.js';
import { tableOf } from '../routing/create-router.js';
import { MiddlewareCatalog } from '../routing/middleware-catalog.js';
import { mountPath } from '../routing/mounts.js';
import type { RouteDefinition } from '../routing/route-table.js';
import type { MiddlewareEntry } from '../routing/router.js';

export const routeList: Command = defineCommand({
  name: 'route:list',
  description: 'List the mounts and routes in the order in which they are matched',
  options: { json: { type: 'boolean', description: 'Print JSON instead of a table' } },
  inject: [Application],
  async handle({ io, options }, app) {
    const table = tableOf(await app.makeAsync(LoadedRouter));
    const { global } = new MiddlewareCatalog(table, await app.makeAsync({ tagged: MiddlewareSets }));
    const mounts = (await app.makeAsync({ tagged: HttpMounts })).map((mount) => ({
      method: 'ANY',
      path: `${mountPath(mount)}/*`,
      name: null,
      handler: '(mount)',
      middleware: [...global, ...(mount.middleware ?? [])].map(nameOf),
    }));
    const declared = table.routes.map((route) => ({
      method: route.method,
      path: route.path,
      name: route.name ?? null,
      handler: handlerName(route),
      middleware: [...global, ...route.middleware.flat()].map(nameOf),
    }));
    const routes = [...mounts, ...declared];
    if (options.json) io.line(JSON.stringify(routes));
    else if (routes.length === 0) io.info('There are no routes. Add a file to routes/.');
    else {
      io.table(
        ['Method', 'Path', 'Name', 'Handler', 'Middleware'],
        routes.map((route) => [
          route.method,
          route.path,
          route.name ?? '',
          route.handler,
          route.middleware.join(', '),
        ]),
      );
    }
  },
});

function handlerName({ handler }: RouteDefinition): string {
  return typeof handler === 'function' ? nameOf(handler) : `${handler[0].name}.${handler[1]}`;
}

function nameOf(entry: MiddlewareEntry): string {
  return typeof entry === 'string' ? entry : entry.name || '(function)';
}
