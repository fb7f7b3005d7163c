import type { Router } from '@tenonjs/http';
import { ImportController } from '../app/controllers/import-controller.js';
import { SalesController } from '../app/controllers/sales-controller.js';
import { AuthenticateTenant } from '../app/middleware/authenticate-tenant.js';

export default (router: Router): void => {
  router.group({ prefix: '/api', middleware: [AuthenticateTenant] }, (api) => {
    api.post('/imports', [ImportController, 'store']).name('imports.store');
    api.get('/imports/:id', [ImportController, 'show']).name('imports.show');
    api.get('/sales', [SalesController, 'index']).name('sales.index');
    api.get('/reports/sales', [SalesController, 'report']).name('reports.sales');
  });
};
