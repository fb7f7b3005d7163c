import { Container } from '@tenonjs/contracts';
import { Database } from '@tenonjs/database';
import type { Sale } from '../../app/csv/sale-reader.js';
import { Sales } from '../../app/sales/sales.js';
import type { Tenant } from '../../app/tenants/tenant.js';
import { Tenants } from '../../app/tenants/tenants.js';

const COUNTRIES = ['USA', 'Germany', 'USA', 'Brazil', 'Japan', 'Germany', 'India'];
const PRODUCTS = [
  ['Mortise chisel', 3450],
  ['Tenon saw', 5995],
  ['Marking gauge', 1899],
  ['Wood glue', 649],
  ['Mallet', 2200],
] as const;

export class DemoSeeder {
  static inject = [Database, Tenants, Container] as const;

  constructor(
    private readonly db: Database,
    private readonly tenants: Tenants,
    private readonly container: Container,
  ) {}

  /** Leaves a demo tenant that exists as it is. */
  run(): Promise<Tenant> {
    return this.db.transaction(async () => {
      const existing = await this.tenants.find('slug', 'demo');
      if (existing) return existing;
      const tenant = await this.tenants.create('demo');
      const sales = Array.from({ length: 365 }, (_, day) => generateSale(day));
      await this.container.make(Sales, { context: tenant }).save(sales);
      return tenant;
    });
  }
}

function generateSale(day: number): Sale {
  const [product, unitPriceCents] = PRODUCTS[day % PRODUCTS.length] ?? PRODUCTS[0];
  return {
    id: day + 1,
    date: new Date(Date.UTC(2025, 0, day + 1)).toISOString().slice(0, 10),
    country: COUNTRIES[day % COUNTRIES.length] ?? 'USA',
    product,
    quantity: 1 + ((day * day) % 3) + Math.floor(day / 120),
    unitPriceCents,
  };
}
