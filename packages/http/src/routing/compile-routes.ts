import type { HttpContext } from '../http-context.js';
import { isThenable } from '../thenable.js';
import type { Invoker } from './invoker.js';
import { withMiddleware, type Step } from './middleware.js';
import type { MiddlewareCatalog } from './middleware-catalog.js';
import { labelOf, type Handler, type RouteTable } from './route-table.js';

export interface CompiledRoute {
  readonly method: string;
  readonly path: string;
  /** The handler inside all of its middleware. */
  readonly run: Step;
}

export interface CompiledRoutes {
  readonly routes: readonly CompiledRoute[];
  /** Puts the global middleware and the aliases around something that is not a route. */
  wrap(core: Step, aliases: readonly string[], user: string): Step;
}

/** Looks up aliases and composes each route once, so that a request does neither. */
export function compileRoutes(
  table: RouteTable,
  catalog: MiddlewareCatalog,
  invoker: Invoker,
): CompiledRoutes {
  catalog.around([], '');
  return {
    routes: table.routes.map((route) => ({
      method: route.method,
      path: route.path,
      run: withMiddleware(
        catalog.around(route.middleware.flat(), labelOf(route)),
        handlerStep(route.handler, invoker),
        invoker,
      ),
    })),
    wrap: (core, aliases, user) => withMiddleware(catalog.around(aliases, user), core, invoker),
  };
}

function handlerStep(handler: Handler, invoker: Invoker): Step {
  const run =
    typeof handler === 'function'
      ? handler
      : (ctx: HttpContext): unknown => invoker.callController(handler[0], handler[1], ctx);
  return (ctx) => {
    const result = run(ctx);
    return isThenable(result)
      ? Promise.resolve(result).then((value) => ctx.draft.replyFor(value))
      : ctx.draft.replyFor(result);
  };
}
