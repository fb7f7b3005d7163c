import type { Application } from '@tenonjs/contracts';
import { kernelOptions } from '../application-options.js';
import { tableOf } from '../routing/create-router.js';
import { MiddlewareCatalog } from '../routing/middleware-catalog.js';
import { mountPath } from '../routing/mounts.js';
import type { MiddlewareEntry } from '../routing/router.js';

interface RouteRow {
  readonly method: string;
  readonly path: string;
  readonly name: string | null;
  readonly handler: string;
  readonly middleware: string[];
}

/** It makes no kernel, so it also lists routes whose aliases are not defined. */
export async function listRoutes(app: Application): Promise<RouteRow[]> {
  const { router, mounts = [], middleware: sets = [], openapi } = await kernelOptions(app);
  const table = tableOf(router);
  const { global } = new MiddlewareCatalog(table, sets);
  const row = (
    method: string,
    path: string,
    name: string | null,
    handler: string,
    own: readonly MiddlewareEntry[] = [],
  ): RouteRow => ({
    method,
    path,
    name,
    handler,
    middleware: [...global, ...own].map(nameOf),
  });
  return [
    ...mounts.map((mount) => row('ANY', `${mountPath(mount)}/*`, null, '(mount)', mount.middleware)),
    ...(openapi?.path ? [row('GET', openapi.path, null, '(OpenAPI)', openapi.middleware)] : []),
    ...table.routes.map(({ method, path, name, handler, middleware }) => {
      const shown = typeof handler === 'function' ? nameOf(handler) : `${handler[0].name}.${handler[1]}`;
      return row(method, path, name ?? null, shown, middleware.flat());
    }),
  ];
}

function nameOf(entry: MiddlewareEntry): string {
  return typeof entry === 'string' ? entry : entry.name || '(function)';
}
