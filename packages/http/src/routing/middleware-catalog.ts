import { TenonError, type MiddlewareSet } from '@tenonjs/contracts';
import type { Middleware, MiddlewareUse } from './middleware.js';
import type { RouteTable } from './route-table.js';
import type { MiddlewareEntry } from './router.js';

/** The middleware of a router together with that of packages. */
export class MiddlewareCatalog {
  readonly global: readonly MiddlewareEntry[];
  readonly #aliases: ReadonlyMap<string, Middleware>;

  constructor(table: RouteTable, sets: readonly MiddlewareSet[]) {
    this.global = [...sets.flatMap((set) => set.global ?? []), ...table.globalMiddleware];
    this.#aliases = new Map([...sets.flatMap((set) => Object.entries(set.aliases ?? {})), ...table.aliases]);
  }

  /** The global middleware, and then the entries. `user` names their route in an error. */
  around(entries: readonly MiddlewareEntry[], user: string): MiddlewareUse[] {
    return [
      ...this.global.map((entry) => this.#lookUp(entry, 'router.use()')),
      ...entries.map((entry) => this.#lookUp(entry, user)),
    ];
  }

  #lookUp(entry: MiddlewareEntry, user: string): MiddlewareUse {
    if (typeof entry !== 'string') return { middleware: entry, parameters: [] };
    const colon = entry.indexOf(':');
    const name = colon === -1 ? entry : entry.slice(0, colon);
    const parameters = colon === -1 ? [] : entry.slice(colon + 1).split(',');
    const middleware = this.#aliases.get(name);
    if (middleware) return { middleware, parameters: parameters.map((parameter) => parameter.trim()) };
    const known = this.#aliases.size > 0 ? `, or use one of: ${[...this.#aliases.keys()].join(', ')}` : '';
    throw new TenonError('E_MIDDLEWARE_UNKNOWN', `${user} uses the unknown middleware "${name}".`, {
      hint: `Define it with router.aliasMiddleware('${name}', middleware)${known}.`,
    });
  }
}
