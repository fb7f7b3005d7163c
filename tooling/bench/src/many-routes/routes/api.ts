import type { Application } from '@tenonjs/contracts';
import type { Router } from '@tenonjs/http';

export function addRoutes(router: Router, count: number): void {
  for (let route = 0; route < count; route++) {
    router.get(`/things${route}/:id`, (ctx) => ({ route, id: ctx.params.id }));
  }
}

export default (router: Router, app: Application): void => addRoutes(router, app.env.int('ROUTES', 100));
