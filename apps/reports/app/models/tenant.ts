import { PrivateChannel } from '@tenonjs/events/broadcasting';
import { column, model, type HasMany } from '@tenonjs/orm';
import { Import } from './import.js';
import { Sale } from './sale.js';

declare module '@tenonjs/contracts' {
  interface AuthUser extends Tenant {
    id: number;
  }
}

/** The user who logs in, and the container's context: a class that injects `Tenant` gets the current one. */
export class Tenant extends model(
  'tenants',
  {
    id: column.id(),
    slug: column.string(),
    password: column.string(),
    email: column.string().nullable(),
    /** May see the dashboard and the metrics, which span all tenants. */
    is_operator: column.boolean().default(false),
  },
  { hidden: ['password'] },
) {
  get imports(): HasMany<Import, 'tenant_id'> {
    return this.hasMany(Import);
  }

  get sales(): HasMany<Sale, 'tenant_id'> {
    return this.hasMany(Sale);
  }

  /** Carries the tenant's events and notifications. */
  channel(): PrivateChannel {
    return new PrivateChannel(`tenants.${this.id}`);
  }

  routeNotificationForBroadcast(): PrivateChannel {
    return this.channel();
  }
}
