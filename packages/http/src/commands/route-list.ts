import { Application, defineCommand, type Command } from '@tenonjs/contracts';

export const routeList: Command = defineCommand({
  name: 'route:list',
  description: 'List the mounts and routes in the order in which they are matched',
  options: { json: { type: 'boolean', description: 'Print JSON instead of a table' } },
  inject: [Application],
  async handle({ io, options }, app) {
    const { listRoutes } = await import('./route-rows.js');
    const routes = await listRoutes(app);
    if (options.json) io.line(JSON.stringify(routes));
    else if (routes.length === 0) io.info('There are no routes. Add a file to routes/.');
    else {
      io.table(
        ['Method', 'Path', 'Name', 'Handler', 'Middleware'],
        routes.map((route) => [
          route.method,
          route.path,
          route.name ?? '',
          route.handler,
          route.middleware.join(', '),
        ]),
      );
    }
  },
});
