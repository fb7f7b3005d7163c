import { HttpMounts, MiddlewareSets, type Application, type Class, type Diagnosis } from '@tenonjs/contracts';
import { diagnose, refuseUnknownOptions } from '@tenonjs/contracts/support';
import { readLimits } from './limits.js';
import { LoadedRouter } from './route-files.js';
import { tableOf } from './routing/create-router.js';
import { MiddlewareCatalog } from './routing/middleware-catalog.js';
import { labelOf } from './routing/route-table.js';

/** Loads the routes and checks what they need, without making a controller or opening a port. */
export async function diagnoseHttp(app: Application): Promise<Diagnosis[]> {
  const classes = new Set<Class>();
  const limits = await diagnose('HTTP limits', () => {
    refuseUnknownOptions('The http config', app.config.get('http'), ['port', 'host', 'limits']);
    const { bodySize, depth } = readLimits(app.config.get('http.limits'));
    return `A JSON body may have ${bodySize} bytes and ${depth} levels.`;
  });
  const routes = await diagnose('Routes', async () => {
    const table = tableOf(await app.makeAsync(LoadedRouter));
    for (const dependency of table.classes()) classes.add(dependency);
    const catalog = new MiddlewareCatalog(table, await app.makeAsync({ tagged: MiddlewareSets }));
    for (const route of table.routes) catalog.around(route.middleware.flat(), labelOf(route));
    for (const mount of await app.makeAsync({ tagged: HttpMounts }))
      catalog.around(mount.middleware ?? [], `The mount at ${mount.path}`);
    return `${table.routes.length} loaded, and every middleware alias exists.`;
  });
  if (classes.size === 0) return [limits, routes];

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
  return [limits, routes, ...(problems.length > 0 ? problems : [sound])];
}
