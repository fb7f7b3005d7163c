import { HttpMounts, MiddlewareSets, type Application, type Class, type Diagnosis } from '@tenonjs/contracts';
import { diagnose } from '@tenonjs/contracts/support';
import { configuredOptions } from './application-options.js';
import { selects } from './policies/deprecation.js';
import { LoadedRouter } from './route-files.js';
import { tableOf } from './routing/create-router.js';
import { MiddlewareCatalog } from './routing/middleware-catalog.js';
import { labelOf } from './routing/route-table.js';
import { readSettings } from './settings.js';

/** Loads the routes and checks what they need, without making a controller or opening a port. */
export async function diagnoseHttp(app: Application): Promise<Diagnosis[]> {
  const classes = new Set<Class>();
  let deprecated: string[] = [];
  const settings = await diagnose('HTTP settings', () => {
    const { limits, deprecatedRoutes } = readSettings(configuredOptions(app));
    deprecated = Object.keys(deprecatedRoutes);
    return `A JSON or form body may have ${limits.bodySize} bytes and ${limits.depth} levels.`;
  });
  const stale: Diagnosis[] = [];
  const routes = await diagnose('Routes', async () => {
    const table = tableOf(await app.makeAsync(LoadedRouter));
    for (const dependency of table.classes()) classes.add(dependency);
    const catalog = new MiddlewareCatalog(table, await app.makeAsync({ tagged: MiddlewareSets }));
    for (const route of table.routes) catalog.around(route.middleware, labelOf(route));
    for (const mount of await app.makeAsync({ tagged: HttpMounts })) {
      catalog.around([mount.middleware ?? []], `The mount at ${mount.path}`);
    }
    for (const selector of deprecated) {
      if (table.routes.some((route) => selects(selector, route))) continue;
      const message = `The deprecation of ${selector} matches no route.`;
      stale.push({
        level: 'warning',
        subject: 'Routes',
        message,
        hint: 'Write its path as route:list shows it.',
      });
    }
    return `${table.routes.length} loaded, and every middleware alias exists.`;
  });
  if (classes.size === 0) return [settings, routes, ...stale];

  // validate() also checks every binding, and the container's own diagnosis reports those.
  const reported = new Set(app.validate().map((problem) => problem.message));
  const subject = 'Controllers and middleware';
  const problems = app
    .validate([...classes])
    .filter((problem) => !reported.has(problem.message))
    .map(({ message, hint }): Diagnosis => ({ level: 'error', subject, message, hint }));
  const sound: Diagnosis = {
    level: 'ok',
    subject,
    message: `${classes.size} checked for their dependencies.`,
  };
  return [settings, routes, ...stale, ...(problems.length > 0 ? problems : [sound])];
}
