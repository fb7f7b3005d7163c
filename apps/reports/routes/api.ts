import type { Router } from '@tenonjs/http';
import { ImportController } from '../app/controllers/import-controller.js';
import { ReportController } from '../app/controllers/report-controller.js';
import { SaleController } from '../app/controllers/sale-controller.js';
import { AuthenticateTenant } from '../app/middleware/authenticate-tenant.js';

export default (router: Router): void => {
  router.group({ prefix: '/api', middleware: [AuthenticateTenant] }, (api) => {
    api.post('/imports', [ImportController, 'store']).name('imports.store');
    api.get('/imports/:id', [ImportController, 'show']).name('imports.show');
    api.get('/sales', [SaleController, 'index']).name('sales.index');
    api.get('/reports/sales', [ReportController, 'show']).name('reports.show');
    api.post('/reports/sales/downloads', [ReportController, 'download']).name('reports.download');
  });
};
