import { column, model, type HasMany } from '@tenonjs/orm';
import { Import } from './import.js';
import { Sale } from './sale.js';

/** Also the container's context for a request or job: a class that injects `Tenant` gets the current one. */
export class Tenant extends model('tenants', {
  id: column.id(),
  slug: column.string(),
}) {
  get imports(): HasMany<Import, 'tenant_id'> {
    return this.hasMany(Import);
  }

  get sales(): HasMany<Sale, 'tenant_id'> {
    return this.hasMany(Sale);
  }
}
