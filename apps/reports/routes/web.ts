import type { Router } from '@tenonjs/http';
import { HomeController } from '../app/controllers/home-controller.js';
import { ImportController } from '../app/controllers/import-controller.js';
import { LoginController } from '../app/controllers/login-controller.js';
import { ReportController } from '../app/controllers/report-controller.js';
import { EnterTenant } from '../app/middleware/enter-tenant.js';

export default (router: Router): void => {
  router.group({ middleware: ['web', 'guest'] }, (guests) => {
    guests.get('/login', [LoginController, 'create']);
    guests.post('/login', [LoginController, 'store']);
  });

  // Arriving here as a guest is no failure, so it is neither logged nor answered with 401.
  router
    .get('/', [HomeController, 'show'])
    .middleware('web', 'auth.optional')
    .middleware((ctx, next) => (ctx.auth.user ? next() : ctx.redirect('/login')), EnterTenant);

  router.group({ middleware: ['web', 'auth', EnterTenant] }, (tenants) => {
    tenants.post('/imports', [ImportController, 'store']).middleware('request_logging:response,false');
    tenants.post('/downloads', [ReportController, 'download']);
    tenants.delete('/notifications', [HomeController, 'dismissNotifications']);
    tenants.post('/logout', [LoginController, 'destroy']);
  });
};
