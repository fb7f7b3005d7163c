import { CacheRepository, type CacheEntries } from '@tenonjs/contracts';
import { Tenant } from '../models/tenant.js';

/** The sales of one country in one month. */
export interface Subtotal {
  readonly country: string;
  readonly month: string;
  readonly rows: number;
  readonly cents: bigint;
}

/** What all of the current tenant's reports are made from. It is one query, so they agree with each other. */
export class Subtotals {
  static inject = [Tenant, CacheRepository] as const;

  readonly #cache: CacheEntries;

  constructor(
    private readonly tenant: Tenant,
    cache: CacheRepository,
  ) {
    this.#cache = cache.tags(`tenant:${tenant.id}:reports`);
  }

  all(): Promise<Subtotal[]> {
    return this.#cache.remember('subtotals', '10m', async () => {
      const groups = await this.tenant
        .sales()
        .groupBy('country', 'month')
        .selectCount('rows')
        .selectRaw<{ cents: number | bigint }>('sum(quantity * unit_price_cents) as cents')
        .get();
      return groups.map((group) => ({ ...group, cents: BigInt(group.cents) }));
    });
  }

  flush(): Promise<void> {
    return this.#cache.flush();
  }
}
