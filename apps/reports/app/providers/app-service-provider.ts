import {
  Disk,
  Logger,
  type Application,
  type EventDispatcher,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { ImportEnded } from '../events/import-ended.js';
import { CountriesReport } from '../reports/countries-report.js';
import { MonthsReport } from '../reports/months-report.js';
import { Reports } from '../reports/report.js';
import { TotalsReport } from '../reports/totals-report.js';
import { Tenant } from '../models/tenant.js';

export class AppServiceProvider implements ServiceProvider {
  register(app: Application): void {
    // Whatever is made for a tenant, at any depth, gets a disk that ends at the tenant's own folder.
    app
      .when(Tenant)
      .needs(Disk)
      .give((c) => c.make(Disk).within(`tenants/${c.make(Tenant).id}`));

    app.tag([TotalsReport, CountriesReport, MonthsReport], Reports);
  }

  listen(events: EventDispatcher, app: Application): void {
    events.listen(ImportEnded, ({ ended }) => {
      app.make(Logger).info(`An import ${ended.status}.`, { tenantId: ended.tenant_id, importId: ended.id });
    });
  }
}
