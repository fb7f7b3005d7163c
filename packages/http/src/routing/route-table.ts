import { TenonError, type Class } from '@tenonjs/contracts';
import { isClass } from '@tenonjs/contracts/support';
import type { HttpContext } from '../http-context.js';
import type { Middleware } from './middleware.js';
import type { RoutePath } from './route-path.js';
import type { MiddlewareEntry } from './router.js';

export type Handler = ((ctx: HttpContext) => unknown) | readonly [Class, string];

export interface RouteDefinition extends RoutePath {
  readonly method: string;
  readonly handler: Handler;
  /** One list for each group around the route, outermost first, and then its own. */
  readonly middleware: readonly (readonly MiddlewareEntry[])[];
  name?: string;
}

/** What a router and its groups have been told. */
export class RouteTable {
  readonly routes: RouteDefinition[] = [];
  readonly globalMiddleware: MiddlewareEntry[] = [];
  readonly aliases: Map<string, Middleware> = new Map();
  readonly #byShape = new Map<string, RouteDefinition>();
  readonly #byName = new Map<string, RouteDefinition>();
  #isSealed = false;

  seal(): void {
    this.#isSealed = true;
  }

  add(route: RouteDefinition): void {
    this.#refuseWhenSealed();
    if (!isHandler(route.handler)) {
      throw new TenonError('E_ROUTE_INVALID', `${labelOf(route)} has no usable handler.`, {
        hint: "Give a function, or a class and the name of its method: [OrderController, 'show'].",
      });
    }
    const key = `${route.method} ${route.shape}`;
    const earlier = this.#byShape.get(key);
    if (earlier) {
      throw new TenonError('E_ROUTE_DUPLICATE', `${labelOf(route)} repeats ${labelOf(earlier)}.`, {
        hint: 'It could never be reached. Remove one of the two, or change its path.',
      });
    }
    this.#byShape.set(key, route);
    this.routes.push(route);
  }

  name(route: RouteDefinition, name: string): void {
    this.#refuseWhenSealed();
    const earlier = this.#byName.get(name);
    if (earlier && earlier !== route) {
      const message = `${labelOf(route)} and ${labelOf(earlier)} are both named "${name}".`;
      throw new TenonError('E_ROUTE_DUPLICATE', message, { hint: 'Give each route a name of its own.' });
    }
    if (route.name !== undefined) this.#byName.delete(route.name);
    this.#byName.set(name, route);
    route.name = name;
  }

  appendMiddleware(list: MiddlewareEntry[], entries: readonly MiddlewareEntry[]): void {
    this.#refuseWhenSealed();
    for (const entry of entries) if (typeof entry !== 'string') assertMiddleware(entry);
    list.push(...entries);
  }

  alias(name: string, middleware: Middleware): void {
    this.#refuseWhenSealed();
    assertMiddleware(middleware);
    if (!/^[^:]+$/.test(name)) {
      throw new TenonError('E_MIDDLEWARE_INVALID', `"${name}" cannot be a middleware alias.`, {
        hint: 'An alias is not empty and has no colon, which starts its parameters.',
      });
    }
    this.aliases.set(name, middleware);
  }

  /** Every controller and middleware class that the router names. */
  classes(): Class[] {
    const ofRoutes = this.routes.flatMap(({ handler, middleware }) => [handler, ...middleware].flat());
    return [...this.globalMiddleware, ...this.aliases.values(), ...ofRoutes].filter((entry) =>
      isClass(entry),
    );
  }

  #refuseWhenSealed(): void {
    if (!this.#isSealed) return;
    throw new TenonError('E_ROUTER_SEALED', 'The router cannot change once a kernel has been made from it.', {
      hint: 'Add routes and middleware before createHttpKernel(), in a route file or in a provider.',
    });
  }
}

export function labelOf(route: RouteDefinition): string {
  return `${route.method} ${route.path}`;
}

function isHandler(handler: unknown): boolean {
  if (!Array.isArray(handler)) return typeof handler === 'function' && !isClass(handler);
  return handler.length === 2 && typeof handler[0] === 'function' && typeof handler[1] === 'string';
}

function assertMiddleware(middleware: unknown): void {
  if (typeof middleware === 'function') return;
  const given = Array.isArray(middleware) ? 'an array' : typeof middleware;
  throw new TenonError('E_MIDDLEWARE_INVALID', `Middleware must be a function or a class, not ${given}.`, {
    hint: 'Give (ctx, next) => ..., or a class with handle(ctx, next).',
  });
}
