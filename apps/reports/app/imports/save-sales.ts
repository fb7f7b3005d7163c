import type { SaleRow } from '../csv/sale-reader.js';
import type { Import } from '../models/import.js';
import type { Tenant } from '../models/tenant.js';

/** A row replaces the sale that has its id, unless a later upload wrote that sale. */
export async function saveSales(tenant: Tenant, source: Import, rows: readonly SaleRow[]): Promise<void> {
  const superseded = await writtenByLaterImports(tenant, source, rows);
  const sales = rows
    .filter(({ id }) => !superseded.has(id))
    .map(({ id, date, country, product, quantity, unitPriceCents }) => ({
      external_id: id,
      date,
      month: date.slice(0, 7),
      country,
      product,
      quantity,
      unit_price_cents: unitPriceCents,
      import_id: source.id,
    }));
  await tenant.sales().upsert(sales, ['tenant_id', 'external_id']);
}

/** An import is overtaken only with several workers, or after a retry. */
async function writtenByLaterImports(
  tenant: Tenant,
  source: Import,
  rows: readonly SaleRow[],
): Promise<Set<number>> {
  if (!(await tenant.imports().where('id', '>', source.id).where('imported', '>', 0).exists()))
    return new Set();
  const ids = rows.map(({ id }) => id);
  return new Set(
    await tenant.sales().whereIn('external_id', ids).where('import_id', '>', source.id).pluck('external_id'),
  );
}
