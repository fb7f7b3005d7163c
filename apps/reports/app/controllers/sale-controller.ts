import type { RouteContext } from '@tenonjs/http';
import type { Page } from '@tenonjs/orm';
import { createValidator } from '@tenonjs/validation';
import { paging, SalesList, type ListedSale } from '../reports/sales-list.js';

const pageOfSales = createValidator({
  data: 'present|array',
  'data.*.id': 'required|integer',
  'data.*.date': 'required|string',
  'data.*.country': 'required|string',
  'data.*.product': 'required|string',
  'data.*.quantity': 'required|integer',
  'data.*.unit_price': 'required|string',
  'meta.page': 'required|integer',
  'meta.per_page': 'required|integer',
  'meta.total': 'required|integer',
  'meta.last_page': 'required|integer',
});

export const listSales = { query: paging, responses: { 200: pageOfSales } };

export class SaleController {
  static inject = [SalesList] as const;

  constructor(private readonly sales: SalesList) {}

  index(ctx: RouteContext<typeof listSales>): Promise<Page<ListedSale>> {
    return this.sales.page(ctx.valid.query);
  }
}
