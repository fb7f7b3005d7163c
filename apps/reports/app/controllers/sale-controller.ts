import type { HttpContext } from '@tenonjs/http';
import type { Page } from '@tenonjs/orm';
import { createValidator } from '@tenonjs/validation';
import type { Sale } from '../models/sale.js';
import { Tenant } from '../models/tenant.js';
import { formatCents } from '../reports/money.js';

const paging = createValidator({
  page: 'integer|between:1,1000000000',
  per_page: 'integer|between:1,1000',
});

export class SaleController {
  static inject = [Tenant] as const;

  constructor(private readonly tenant: Tenant) {}

  async index(ctx: HttpContext): Promise<Page<object>> {
    const { page = 1, per_page: perPage = 50 } = await ctx.validateQuery(paging);
    const { data, meta } = await this.tenant.sales().orderBy('external_id').paginate({ page, perPage });
    return { data: data.map(present), meta };
  }
}

function present({
  external_id: id,
  date,
  country,
  product,
  quantity,
  unit_price_cents: cents,
}: Sale): object {
  return { id, date, country, product, quantity, unit_price: formatCents(cents) };
}
