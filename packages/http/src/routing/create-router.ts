import { TenonError, type Class, type WebSocketConnection } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { HttpContext } from '../http-context.js';
import type { RequestContext } from '../request/request-context.js';
import { addResource, type ResourceOptions } from './resource.js';
import { parseRoutePath } from './route-path.js';
import type { RouteSpec } from './route-spec.js';
import { RouteTable, type Handler, type RouteDefinition } from './route-table.js';
import type { MiddlewareEntry, Route, Router } from './router.js';

interface Group {
  readonly prefix: string;
  readonly name: string;
  readonly middleware: MiddlewareEntry[];
}

interface GroupOptions {
  prefix?: string;
  name?: string;
  middleware?: readonly MiddlewareEntry[] | string;
}

type Connect = (socket: WebSocketConnection, ctx: HttpContext) => unknown;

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
  function add(
    methods: readonly string[],
    path: string,
    spec: RouteSpec | undefined,
    handler: Handler,
  ): Route {
    const own: MiddlewareEntry[] = [];
    const middleware = [...groups.map((group) => group.middleware), own];
    const parsed = parseRoutePath([...groups.map((group) => group.prefix), path]);
    const definitions = methods.map((method): RouteDefinition => ({
      ...parsed,
      method,
      spec,
      handler,
      middleware,
    }));
    for (const definition of definitions) table.add(definition);
    const route: Route = {
      middleware(...entries) {
        table.appendMiddleware(own, entries);
        return route;
      },
      name(name) {
        table.name(definitions[0] as RouteDefinition, groups.map((group) => group.name).join('') + name);
        return route;
      },
      deprecated(details = {}) {
        for (const definition of definitions) table.deprecate(definition, details);
        return route;
      },
    };
    return route;
  }

  const adder =
    (method: string) =>
    (path: string, ...rest: unknown[]): Route => {
      const [spec, handler] = rest.length === 2 ? rest : [undefined, ...rest];
      // Express takes middleware here. Ignoring the last argument would leave a route without its handler.
      const isSpec = typeof spec === 'object' && !Array.isArray(spec);
      if (typeof path !== 'string' || (rest.length > 1 && !isSpec)) {
        throw new TenonError(
          'E_ROUTE_INVALID',
          `${method} ${String(path)} must be given a path and one handler.`,
          {
            hint: 'Only a declaration goes between them. Add middleware with router.get(path, handler).middleware(...).',
          },
        );
      }
      return add([method], path, spec as RouteSpec | undefined, handler as Handler);
    };

  const router = {
    get: adder('GET'),
    post: adder('POST'),
    put: adder('PUT'),
    patch: adder('PATCH'),
    delete: adder('DELETE'),
    resource: (path: string, controller: Class, options: ResourceOptions = {}) =>
      addResource(add, path, controller, options),
    webSocket(path: string, connect: Connect, options: { protocols?: readonly string[] } = {}): Route {
      refuseUnknownOptions('router.webSocket', options, ['protocols']);
      const webSocket = (ctx: HttpContext): unknown =>
        (ctx as RequestContext).upgrade(options.protocols ?? [], (socket) => connect(socket, ctx));
      return add(['GET'], path, { hidden: true }, typeof connect === 'function' ? webSocket : connect);
    },
    group(options: GroupOptions, define: (router: Router) => void): void {
      refuseUnknownOptions('router.group', options, ['prefix', 'name', 'middleware']);
      const group: Group = { prefix: options.prefix ?? '', name: options.name ?? '', middleware: [] };
      table.appendMiddleware(group.middleware, [options.middleware ?? []].flat());
      define(routerWithin(table, [...groups, group]));
    },
    use(...middleware: MiddlewareEntry[]): void {
      table.appendMiddleware(groups.at(-1)?.middleware ?? table.globalMiddleware, middleware);
    },
    aliasMiddleware: table.alias.bind(table),
    bind: table.bind.bind(table),
    rateLimiter: table.rateLimiter.bind(table),
  };
  // The interface's type parameters only check the caller's arguments.
  return router as unknown as Router;
}
