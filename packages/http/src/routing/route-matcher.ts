import type { Router as HonoRouter } from 'hono/router';
import { RegExpRouter } from 'hono/router/reg-exp-router';
import { SmartRouter } from 'hono/router/smart-router';
import { TrieRouter } from 'hono/router/trie-router';
import type { CompiledRoute } from './compile-routes.js';
import { patternedReader, type PathReader } from './patterned-route.js';
import { isAtOrBelow } from './route-path.js';

export interface RouteMatch {
  readonly route: CompiledRoute;
  readonly params: Record<string, string>;
}

export const SPOOFED_METHODS: readonly string[] = ['PUT', 'PATCH', 'DELETE'];
const METHODS = ['GET', 'HEAD', 'POST', ...SPOOFED_METHODS];

interface Entry {
  readonly route: CompiledRoute;
  /** The first route that matches wins. */
  readonly order: number;
}

/** Finds a request's route, with the same routers that a Hono app uses unless the route has a pattern. */
export class RouteMatcher {
  readonly #router: HonoRouter<Entry> = new SmartRouter({
    routers: [new RegExpRouter(), new TrieRouter()],
  });

  readonly #patterned: (Entry & { readonly read: PathReader })[] = [];
  // Not in Hono's router, where one wildcard could move all of the routes to the slower of the two.
  readonly #mounts: readonly CompiledRoute[];

  constructor(routes: readonly CompiledRoute[], mounts: readonly CompiledRoute[]) {
    this.#mounts = mounts;
    for (const [order, route] of routes.entries()) {
      const read = patternedReader(route.path);
      if (read) this.#patterned.push({ route, order, read });
      else this.#router.add(route.method, route.path, { route, order });
    }
    // The first match builds the routers. No request should wait for that.
    this.#router.match('GET', '/');
  }

  match(method: string, path: string): RouteMatch | undefined {
    if (path === '*') return undefined;
    for (const route of this.#mounts) if (isAtOrBelow(path, route.path)) return { route, params: {} };
    const wanted = method === 'HEAD' ? 'GET' : method;
    const [found, captures] = this.#router.match(wanted, path);
    const first = found[0];
    for (const { route, order, read } of this.#patterned) {
      if (first !== undefined && first[0].order < order) break;
      const values = route.method === wanted ? read(path) : undefined;
      if (values) return { route, params: decoded(values, undefined) };
    }
    return first && { route: first[0].route, params: decoded(first[1], captures) };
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

/** `slots` holds the values, or where there are `captures`, their positions among those. */
function decoded(
  slots: Readonly<Record<string, string | number | undefined>>,
  captures: readonly string[] | undefined,
): Record<string, string> {
  const params: Record<string, string> = {};
  for (const name in slots) {
    const value = (captures ? captures[slots[name] as number] : slots[name]) as string | undefined;
    if (value !== undefined) params[name] = value.includes('%') ? decodeURIComponent(value) : value;
  }
  return params;
}
