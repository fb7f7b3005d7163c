import type { Page } from '@tenonjs/orm';
import { createValidator } from '@tenonjs/validation';
import type { Sale } from '../models/sale.js';
import { Tenant } from '../models/tenant.js';
import { formatCents } from './money.js';

export const paging = createValidator({
  page: 'integer|between:1,1000000000',
  per_page: 'integer|between:1,1000',
});

/** A sale as its tenant wrote it. */
export interface ListedSale {
  id: number;
  date: string;
  country: string;
  product: string;
  quantity: number;
  unit_price: string;
}

/** The current tenant's sales. */
export class SalesList {
  static inject = [Tenant] as const;

  constructor(private readonly tenant: Tenant) {}

  async page({
    page = 1,
    per_page: perPage = 50,
  }: {
    page?: number;
    per_page?: number;
  }): Promise<Page<ListedSale>> {
    const { data, meta } = await this.tenant.sales().orderBy('external_id').paginate({ page, perPage });
    return { data: data.map(listed), meta };
  }

  /** Those with the highest ids. */
  async latest(count: number): Promise<ListedSale[]> {
    return (await this.tenant.sales().orderBy('external_id', 'desc').limit(count).get()).map(listed);
  }
}

function listed({
  external_id: id,
  date,
  country,
  product,
  quantity,
  unit_price_cents: cents,
}: Sale): ListedSale {
  return { id, date, country, product, quantity, unit_price: formatCents(cents) };
}
