import {
  Disk,
  Logger,
  type Application,
  type EventDispatcher,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { Gate, Metrics } from '@tenonjs/foundation/facades';
import { GraphQLDefinition } from '@tenonjs/graphql/provider';
import { ImportEnded } from '../events/import-ended.js';
import { CountriesReport } from '../reports/countries-report.js';
import { MonthsReport } from '../reports/months-report.js';
import { Reports } from '../reports/report.js';
import { TotalsReport } from '../reports/totals-report.js';
import { Tenant } from '../models/tenant.js';

const OPERATOR_ABILITIES = [
  'viewDashboard',
  'system.metrics.view',
  'system.metrics.admin',
  'system.metrics.reset',
  'system.health.view',
];

export class AppServiceProvider implements ServiceProvider {
  register(app: Application): void {
    // Whatever is made for a tenant, at any depth, gets a disk that ends at the tenant's own folder.
    app
      .when(Tenant)
      .needs(Disk)
      .give((c) => c.make(Disk).within(`tenants/${c.make(Tenant).id}`));

    app.tag([TotalsReport, CountriesReport, MonthsReport], Reports);

    app.singleton(GraphQLDefinition, async (): Promise<GraphQLDefinition> => ({
      schema: (await import('../graphql/schema.js')).schema,
      around: (work, { user }) => app.withContext(user, work),
    }));
  }

  boot(): void {
    for (const ability of OPERATOR_ABILITIES) Gate.define(ability, (tenant) => tenant.is_operator);
  }

  listen(events: EventDispatcher, app: Application): void {
    events.listen(ImportEnded, ({ ended }) => {
      Metrics.increment('imports.ended', 1, { status: ended.status });
      app.make(Logger).info(`An import ${ended.status}.`, { tenantId: ended.tenant_id, importId: ended.id });
    });
  }
}
