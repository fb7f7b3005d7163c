import type { Router as HonoRouter } from 'hono/router';
import { RegExpRouter } from 'hono/router/reg-exp-router';
import { SmartRouter } from 'hono/router/smart-router';
import { TrieRouter } from 'hono/router/trie-router';
import type { CompiledRoute } from './compile-routes.js';
import { isAtOrBelow } from './route-path.js';

export interface RouteMatch {
  readonly route: CompiledRoute;
  readonly params: Record<string, string>;
}

export const SPOOFED_METHODS: readonly string[] = ['PUT', 'PATCH', 'DELETE'];
const METHODS = ['GET', 'HEAD', 'POST', ...SPOOFED_METHODS];

/** Finds a request's route with the same routers that a Hono app uses. */
export class RouteMatcher {
  readonly #router: HonoRouter<CompiledRoute> = new SmartRouter({
    routers: [new RegExpRouter(), new TrieRouter()],
  });

  // Not in Hono's router, where one wildcard could move all of the routes to the slower of the two.
  readonly #mounts: readonly CompiledRoute[];

  constructor(routes: readonly CompiledRoute[], mounts: readonly CompiledRoute[]) {
    this.#mounts = mounts;
    for (const route of routes) this.#router.add(route.method, route.path, route);
    // The first match builds the routers. No request should wait for that.
    this.#router.match('GET', '/');
  }

  match(method: string, path: string): RouteMatch | undefined {
    if (path === '*') return undefined;
    for (const route of this.#mounts) if (isAtOrBelow(path, route.path)) return { route, params: {} };
    const [found, captures] = this.#router.match(method === 'HEAD' ? 'GET' : method, path);
    const first = found[0];
    if (first === undefined) return undefined;
    const [route, slots] = first;
    const params: Record<string, string> = {};
    for (const name in slots) {
      // One router gives the values, and the other their positions among the captures.
      const value = (captures ? captures[slots[name] as number] : slots[name]) as string | undefined;
      if (value !== undefined) params[name] = value.includes('%') ? decodeURIComponent(value) : value;
    }
    return { route, params };
  }

  /** Whether a form that is posted here could mean another method. */
  takesSpoofedMethod(path: string): boolean {
    return SPOOFED_METHODS.some((method) => this.match(method, path)?.route.method === method);
  }

  /** Empty when no route has the path. `*` is how OPTIONS asks about the whole server. */
  allowedMethods(path: string): string[] {
    const methods = path === '*' ? METHODS : METHODS.filter((method) => this.match(method, path));
    return methods.length > 0 ? [...methods, 'OPTIONS'] : [];
  }
}
