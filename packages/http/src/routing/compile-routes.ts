import { deprecationOf, withDeprecation } from '../policies/deprecation.js';
import type { Settings } from '../settings.js';
import { handlerStep } from './handler-step.js';
import type { Invoker } from './invoker.js';
import type { MiddlewareCatalog } from './middleware-catalog.js';
import { withMiddleware, type Step } from './middleware.js';
import type { Binding } from './route-spec.js';
import { labelOf, type RouteTable } from './route-table.js';

export interface CompiledRoute {
  /** `ANY` for a mount. */
  readonly method: string;
  readonly path: string;
  /** The handler inside all of its middleware. */
  readonly run: Step;
  readonly bindings?: ReadonlyMap<string, Binding>;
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
  settings: Settings,
): CompiledRoutes {
  return {
    routes: table.routes.map((route) => {
      const core = handlerStep(route, table, invoker, settings.debug);
      const run = withMiddleware(catalog.around(route.middleware, labelOf(route)), core, invoker);
      const deprecation = deprecationOf(route, settings.deprecatedRoutes);
      return {
        method: route.method,
        path: route.path,
        run: deprecation ? withDeprecation(run, route, deprecation) : run,
        bindings: table.bindingsOf(route),
      };
    }),
    wrap: (core, aliases, user) => withMiddleware(catalog.around([aliases], user), core, invoker),
  };
}
