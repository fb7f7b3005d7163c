import { Database } from '@tenonjs/database';
import { sql } from 'kysely';
import type { Sale } from '../csv/sale-reader.js';
import { Tenant } from '../tenants/tenant.js';
import { formatCents } from './money.js';

interface SaleRow {
  tenant_id: number;
  external_id: number;
  date: string;
  month: string;
  country: string;
  product: string;
  quantity: number;
  unit_price_cents: number;
  import_id: number;
}

export interface SalesPage {
  data: {
    id: number;
    date: string;
    country: string;
    product: string;
    quantity: number;
    unit_price: string;
  }[];
  meta: object;
}

/** The sales of one country in one month. */
export interface Subtotal {
  readonly country: string;
  readonly month: string;
  readonly rows: number;
  readonly cents: bigint;
}

/** The current tenant's sales. */
export class Sales {
  static inject = [Database, Tenant] as const;

  constructor(
    private readonly db: Database,
    private readonly tenant: Tenant,
  ) {}

  /** A sale replaces the one that has its id, in the table or earlier in the list. */
  async save(sales: readonly Sale[], importId = 0): Promise<void> {
    const rows = [...new Map(sales.map((sale) => [sale.id, sale])).values()].map((sale) => ({
      tenant_id: this.tenant.id,
      external_id: sale.id,
      date: sale.date,
      month: sale.date.slice(0, 7),
      country: sale.country,
      product: sale.product,
      quantity: sale.quantity,
      unit_price_cents: sale.unitPriceCents,
      import_id: importId,
    }));
    await this.db.table<SaleRow>('sales').upsert(rows, ['tenant_id', 'external_id']);
  }

  /** Leaves out the sales that a later import has written already. */
  async withoutSuperseded(sales: readonly Sale[], importId: number): Promise<Sale[]> {
    const rows = await this.db
      .table<SaleRow>('sales')
      .where('tenant_id', this.tenant.id)
      .whereIn(
        'external_id',
        sales.map(({ id }) => id),
      )
      .where('import_id', '>', importId)
      .get();
    const superseded = new Set(rows.map((row) => row.external_id));
    return sales.filter(({ id }) => !superseded.has(id));
  }

  async page(page: number, perPage: number): Promise<SalesPage> {
    const { data, meta } = await this.db
      .table<SaleRow>('sales')
      .where('tenant_id', this.tenant.id)
      .orderBy('external_id')
      .paginate({ page, perPage });
    return {
      data: data.map(({ external_id: id, date, country, product, quantity, unit_price_cents: cents }) => ({
        id,
        date,
        country,
        product,
        quantity,
        unit_price: formatCents(cents),
      })),
      meta,
    };
  }

  async subtotals(): Promise<Subtotal[]> {
    const { rows } = await sql<{
      country: string;
      month: string;
      sales: number;
      cents: number | bigint | string;
    }>`
      select country, month, count(*) as sales, sum(quantity * unit_price_cents) as cents
      from sales
      where tenant_id = ${this.tenant.id}
      group by country, month`.execute(this.db.kysely);
    return rows.map(({ country, month, sales, cents }) => ({
      country,
      month,
      rows: sales,
      cents: BigInt(cents),
    }));
  }
}
