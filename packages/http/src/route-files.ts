import { TenonError, token, type Application, type Token } from '@tenonjs/contracts';
import { isClass } from '@tenonjs/contracts/support';
import { Router } from './routing/router.js';

/** The application's router once the route files have run. As a singleton, they run only once. */
export const LoadedRouter: Token<Router> = token('LoadedRouter');

export async function loadRouteFiles(app: Application): Promise<Router> {
  const router = app.make(Router);
  for (const { name, exports } of await app.discover('routes')) {
    const define = exports.default;
    if (typeof define !== 'function' || isClass(define)) {
      throw new TenonError('E_ROUTE_FILE_INVALID', `routes/${name} does not export a function by default.`, {
        hint: 'Write export default (router, app) => { ... }, or move the file out of routes/.',
      });
    }
    await (define as (router: Router, app: Application) => unknown)(router, app);
  }
  return router;
}
