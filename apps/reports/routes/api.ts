import type { Router } from '@tenonjs/http';
import { ImportController, showImport, storeImport } from '../app/controllers/import-controller.js';
import { downloadReport, ReportController, showReport } from '../app/controllers/report-controller.js';
import { listSales, SaleController } from '../app/controllers/sale-controller.js';
import { EnterTenant } from '../app/middleware/enter-tenant.js';

export default (router: Router): void => {
  router.group({ prefix: '/api', middleware: ['auth:api', EnterTenant] }, (api) => {
    api
      .post('/imports', storeImport, [ImportController, 'store'])
      .middleware('request_logging:response,false')
      .name('imports.store');
    api.get('/imports/:id', showImport, [ImportController, 'show']).name('imports.show');
    api.get('/sales', listSales, [SaleController, 'index']).name('sales.index');
    api.get('/reports/sales', showReport, [ReportController, 'show']).name('reports.show');
    api
      .post('/reports/sales/downloads', downloadReport, [ReportController, 'download'])
      .name('reports.download');
  });
};
