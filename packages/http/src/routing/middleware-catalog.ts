import { TenonError, type MiddlewareSet } from '@tenonjs/contracts';
import { throttle } from '../policies/throttle.js';
import { signed } from '../policies/url-signer.js';
import type { Middleware, MiddlewareUse } from './middleware.js';
import type { RouteTable } from './route-table.js';
import type { MiddlewareEntry } from './router.js';

type List = readonly MiddlewareEntry[];

/** The middleware of a router together with that of packages, and the built-in `throttle` and `signed`. */
export class MiddlewareCatalog {
  readonly global: List;
  needsLimiter = false;
  readonly #table: RouteTable;
  readonly #aliases: ReadonlyMap<string, Middleware>;
  /** A group's list is looked up once, so its routes share one throttle. */
  readonly #uses = new Map<List, MiddlewareUse[]>();

  constructor(table: RouteTable, sets: readonly MiddlewareSet[]) {
    this.global = [...sets.flatMap((set) => set.global ?? []), ...table.globalMiddleware];
    this.#table = table;
    this.#aliases = new Map<string, Middleware>([
      ['signed', signed],
      ...sets.flatMap((set) => Object.entries(set.aliases ?? {})),
      ...table.aliases,
    ]);
    this.#lookUpList(this.global, 'router.use()', 0);
  }

  /** The global middleware, and then that of the lists. `user` names their route. */
  around(lists: readonly List[], user: string): MiddlewareUse[] {
    return [this.global, ...lists].flatMap((list, level) => this.#lookUpList(list, user, level));
  }

  #lookUpList(list: List, user: string, level: number): MiddlewareUse[] {
    const uses = this.#uses.get(list) ?? list.map((entry) => this.#lookUp(entry, user, level));
    this.#uses.set(list, uses);
    return uses;
  }

  #lookUp(entry: MiddlewareEntry, user: string, level: number): MiddlewareUse {
    if (typeof entry !== 'string') return { middleware: entry, parameters: [] };
    const colon = entry.indexOf(':');
    const name = colon === -1 ? entry : entry.slice(0, colon);
    const parameters =
      colon === -1
        ? []
        : entry
            .slice(colon + 1)
            .split(',')
            .map((text) => text.trim());
    const middleware = this.#aliases.get(name);
    if (middleware) return { middleware, parameters };
    if (name === 'throttle') {
      this.needsLimiter = true;
      return { middleware: throttle(parameters, this.#table.rateLimiters, user, level), parameters: [] };
    }
    const known = [...new Set(['throttle', ...this.#aliases.keys()])].join(', ');
    throw new TenonError('E_MIDDLEWARE_UNKNOWN', `${user} uses the unknown middleware "${name}".`, {
      hint: `Define it with router.aliasMiddleware('${name}', middleware), or use one of: ${known}.`,
    });
  }
}
