import type { Router as HonoRouter } from 'hono/router';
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

/** Finds a request's route, with Hono's trie unless the route has a pattern. */
export class RouteMatcher {
  // Hono's RegExpRouter tries the routes in turn, so a request would cost more with each one.
  readonly #router: HonoRouter<Entry> = new TrieRouter();
  /** By method and path, the routes without parameters that have been found. */
  readonly #plain = new Map<string, Map<string, CompiledRoute>>();
  readonly #patterned: (Entry & { readonly read: PathReader })[] = [];
  readonly #mounts: readonly CompiledRoute[];

  constructor(routes: readonly CompiledRoute[], mounts: readonly CompiledRoute[]) {
    this.#mounts = mounts;
    for (const [order, route] of routes.entries()) {
      const read = patternedReader(route.path);
      if (read) this.#patterned.push({ route, order, read });
      else this.#router.add(route.method, route.path, { route, order });
    }
  }

  match(method: string, path: string): RouteMatch | undefined {
    const known = this.#plain.get(method)?.get(path);
    if (known) return { route: known, params: {} };
    const found = this.#search(method, path);
    // A mount takes any method, so a client could make up more and more of them.
    if (found?.route.path === path && found.route.method === method && !path.includes(':')) {
      const routes = this.#plain.get(method) ?? new Map<string, CompiledRoute>();
      this.#plain.set(method, routes.set(found.route.path, found.route));
    }
    return found;
  }

  #search(method: string, path: string): RouteMatch | undefined {
    if (path === '*') return undefined;
    for (const route of this.#mounts) if (isAtOrBelow(path, route.path)) return { route, params: {} };
    const wanted = method === 'HEAD' ? 'GET' : method;
    const first = this.#router.match(wanted, path)[0][0];
    for (const { route, order, read } of this.#patterned) {
      if (first !== undefined && first[0].order < order) break;
      const values = route.method === wanted ? read(path) : undefined;
      if (values) return { route, params: decoded(values) };
    }
    return first && { route: first[0].route, params: decoded(first[1] as Record<string, string>) };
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

function decoded(values: Readonly<Record<string, string | undefined>>): Record<string, string> {
  const params: Record<string, string> = {};
  for (const name in values) {
    const value = values[name];
    if (value !== undefined) params[name] = value.includes('%') ? decodeURIComponent(value) : value;
  }
  return params;
}
