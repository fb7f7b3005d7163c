import { TenonError, type Class } from '@tenonjs/contracts';
import { isClass, methodDependencies } from '@tenonjs/contracts/support';
import { isFormRequest, type FormRequest } from '../form-request.js';
import type { HttpContext } from '../http-context.js';
import { checkDeprecation, type Deprecation } from '../policies/deprecation.js';
import type { RateLimitRule } from '../policies/throttle.js';
import type { Middleware } from './middleware.js';
import { parametersOf, type RoutePath } from './route-path.js';
import { checkBinding, checkSpec, type Binding, type RouteSpec } from './route-spec.js';
import type { MiddlewareEntry } from './router.js';

export type Handler = ((ctx: HttpContext) => unknown) | readonly [Class, string];

export interface RouteDefinition extends RoutePath {
  readonly method: string;
  readonly spec: RouteSpec | undefined;
  readonly handler: Handler;
  /** One list for each group around the route, outermost first, and then its own. */
  readonly middleware: readonly (readonly MiddlewareEntry[])[];
  name?: string;
  deprecation?: Deprecation;
}

/** What a router and its groups have been told. */
export class RouteTable {
  readonly routes: RouteDefinition[] = [];
  readonly globalMiddleware: MiddlewareEntry[] = [];
  readonly aliases: Map<string, Middleware> = new Map();
  readonly rateLimiters: Map<string, RateLimitRule> = new Map();
  readonly #bindings = new Map<string, Binding>();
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
    if (route.spec !== undefined)
      checkSpec(
        route.spec,
        labelOf(route),
        parametersOf(route.path).map(({ name }) => name),
      );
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

  named(name: string): RouteDefinition | undefined {
    return this.#byName.get(name);
  }

  deprecate(route: RouteDefinition, details: Deprecation): void {
    this.#refuseWhenSealed();
    checkDeprecation(details, labelOf(route));
    route.deprecation = details;
  }

  bind(parameter: string, binding: Binding): void {
    this.#refuseWhenSealed();
    checkBinding(parameter, binding);
    this.#bindings.set(parameter, binding);
  }

  /** In the order of the path, so that a binding can build on an earlier one. */
  bindingsOf(route: RouteDefinition): Map<string, Binding> {
    const own = new Map(Object.entries(route.spec?.bind ?? {}));
    if (own.size + this.#bindings.size === 0) return own;
    return new Map(
      parametersOf(route.path).flatMap(({ name }) => {
        const binding = own.get(name) ?? this.#bindings.get(name);
        return binding ? [[name, binding] as const] : [];
      }),
    );
  }

  rateLimiter(name: string, rule: RateLimitRule): void {
    this.#refuseWhenSealed();
    if (!/^[a-z][\w.-]*$/i.test(name) || typeof rule !== 'function') {
      throw new TenonError(
        'E_MIDDLEWARE_INVALID',
        `The rate limiter "${name}" needs a plain name and a function.`,
        {
          hint: "For example: router.rateLimiter('uploads', () => ({ limit: 10, window: '1h' })).",
        },
      );
    }
    this.rateLimiters.set(name, rule);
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

  /** Every controller, form request and middleware class that the router names. */
  classes(): Class[] {
    const ofRoutes = this.routes.flatMap(({ handler, middleware, spec }) =>
      [handler, ...middleware, spec?.body, spec?.query].flat(),
    );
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

export function injectedForms({ handler }: RouteDefinition): Class<FormRequest>[] {
  return typeof handler === 'function' ? [] : methodDependencies(...handler).filter(isFormRequest);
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
