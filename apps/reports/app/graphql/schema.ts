import { App, Broadcast } from '@tenonjs/foundation/facades';
import { field, graphQLSchema, listOf, modelType, objectType, subscriptionField, t } from '@tenonjs/graphql';
import { ImportEnded } from '../events/import-ended.js';
import { Import } from '../models/import.js';
import { Tenant } from '../models/tenant.js';
import { paging, SalesList } from '../reports/sales-list.js';
import { SalesReport } from '../reports/sales-report.js';

const money = t.string.describe('Exact decimal text, such as "19.90".');
const figures = { rows: t.int, revenue: money };

const SaleType = objectType('Sale', {
  fields: {
    id: t.id,
    date: t.string,
    country: t.string,
    product: t.string,
    quantity: t.int,
    unit_price: money,
  },
});

const ReportType = objectType('Report', {
  fields: {
    ...figures,
    countries: listOf(objectType('CountrySales', { fields: { country: t.string, ...figures } })),
    months: listOf(objectType('MonthSales', { fields: { month: t.string, ...figures } })),
  },
});

const ImportType = modelType(Import, { hidden: ['tenant_id', 'path', 'batch_id'] });

// Every resolver runs in the caller's context, so what it makes knows no other tenant.
export const schema = graphQLSchema({
  query: {
    sales: field(listOf(SaleType), {
      description: 'In order of id.',
      args: { page: t.int.default(1), per_page: t.int.default(50) },
      resolve: async (_, args) => (await App.make(SalesList).page(paging.enforce(args))).data,
    }),
    report: field(ReportType, { resolve: () => App.make(SalesReport).summary() }),
    import: field(ImportType.nullable(), {
      args: { id: t.id },
      resolve: (_, { id }) => App.make(Tenant).imports().find(id),
    }),
  },
  subscription: {
    importFinished: subscriptionField(ImportType, {
      description: 'Each import as it ends. Its status says whether it finished or failed.',
      subscribe: (_, _args, { signal }) => Broadcast.subscribe(App.make(Tenant).channel(), { signal }),
      filter: ({ event }) => event === ImportEnded.eventName,
      resolve: ({ data }) =>
        App.make(Tenant)
          .imports()
          .findOrFail((data as { id: number }).id),
    }),
  },
});
