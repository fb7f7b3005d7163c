import { TenonError } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Middleware } from './middleware.js';
import { parseRoutePath } from './route-path.js';
import { RouteTable, type Handler, type RouteDefinition } from './route-table.js';
import type { MiddlewareEntry, Route, Router } from './router.js';

interface Group {
  readonly prefix: string;
  readonly middleware: MiddlewareEntry[];
}

interface GroupOptions {
  prefix?: string;
  middleware?: readonly MiddlewareEntry[] | string;
}

const tables = new WeakMap<object, RouteTable>();

export function createRouter(): Router {
  const table = new RouteTable();
  const router = routerWithin(table, []);
  tables.set(router, table);
  return router;
}

export function tableOf(router: Router): RouteTable {
  const table = tables.get(router);
  if (table) return table;
  throw new TenonError('E_OPTION_INVALID', 'The option "router" is not a router.', {
    hint: 'Pass what createRouter() returned.',
  });
}

function routerWithin(table: RouteTable, groups: readonly Group[]): Router {
  const adder =
    (method: string) =>
    (path: string, handler: Handler, ...extra: unknown[]) => {
      // Express takes middleware here. Ignoring the last argument would leave a route without its handler.
      if (typeof path !== 'string' || extra.length > 0) {
        throw new TenonError(
          'E_ROUTE_INVALID',
          `${method} ${String(path)} must be given a path and one handler.`,
          {
            hint: 'Add middleware with router.get(path, handler).middleware(...).',
          },
        );
      }
      const own: MiddlewareEntry[] = [];
      const definition: RouteDefinition = {
        ...parseRoutePath([...groups.map((group) => group.prefix), path]),
        method,
        handler,
        middleware: [...groups.map((group) => group.middleware), own],
      };
      table.add(definition);
      return routeFor(table, definition, own);
    };

  const router = {
    get: adder('GET'),
    post: adder('POST'),
    put: adder('PUT'),
    patch: adder('PATCH'),
    delete: adder('DELETE'),
    group(options: GroupOptions, define: (router: Router) => void): void {
      refuseUnknownOptions('router.group', options, ['prefix', 'middleware']);
      const group: Group = { prefix: options.prefix ?? '', middleware: [] };
      table.appendMiddleware(group.middleware, [options.middleware ?? []].flat());
      define(routerWithin(table, [...groups, group]));
    },
    use(...middleware: MiddlewareEntry[]): void {
      table.appendMiddleware(groups.at(-1)?.middleware ?? table.globalMiddleware, middleware);
    },
    aliasMiddleware(name: string, middleware: Middleware): void {
      table.alias(name, middleware);
    },
  };
  // The interface's type parameters only check the caller's arguments.
  return router as unknown as Router;
}

function routeFor(table: RouteTable, definition: RouteDefinition, own: MiddlewareEntry[]): Route {
  const route: Route = {
    middleware(...middleware) {
      table.appendMiddleware(own, middleware);
      return route;
    },
    name(name) {
      table.name(definition, name);
      return route;
    },
  };
  return route;
}
