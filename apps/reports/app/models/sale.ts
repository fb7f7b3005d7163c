import { column, model } from '@tenonjs/orm';

export class Sale extends model('sales', {
  id: column.id(),
  tenant_id: column.foreignId(),
  /** The id in the tenant's own file. */
  external_id: column.integer(),
  date: column.date(),
  month: column.string(),
  country: column.string(),
  product: column.string(),
  quantity: column.integer(),
  unit_price_cents: column.integer(),
  import_id: column.integer().default(0),
  import_chunk: column.integer().default(0),
}) {}
