import type { SaleRow } from '../csv/sale-reader.js';
import type { Tenant } from '../models/tenant.js';

/** A row replaces the sale that has its id, unless a later upload, or a later chunk of this one, wrote that sale. */
export async function saveSales(
  tenant: Tenant,
  importId: number,
  chunk: number,
  rows: readonly SaleRow[],
): Promise<void> {
  const superseded = new Set(
    await tenant
      .sales()
      .whereIn(
        'external_id',
        rows.map(({ id }) => id),
      )
      .where((later) => {
        later.where('import_id', '>', importId).orWhere((same) => {
          same.where('import_id', importId).where('import_chunk', '>', chunk);
        });
      })
      .pluck('external_id'),
  );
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
      import_id: importId,
      import_chunk: chunk,
    }));
  await tenant.sales().upsert(sales, ['tenant_id', 'external_id']);
}
