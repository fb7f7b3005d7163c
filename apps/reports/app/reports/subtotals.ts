import { CacheRepository, type CacheEntries } from '@tenonjs/contracts';
import { Tenant } from '../models/tenant.js';

/** The sales of one country in one month. */
export interface Subtotal {
  readonly country: string;
  readonly month: string;
  readonly rows: number;
  readonly cents: bigint;
}

const ROWS_IN_A_RANGE = 25_000;

/** What all of the current tenant's reports are made from, so that they agree with each other. */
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
    return this.#cache.remember('subtotals', '10m', () => this.#add());
  }

  flush(): Promise<void> {
    return this.#cache.flush();
  }

  /** In ranges of ids, because on SQLite one statement over a million rows would hold up every request. */
  async #add(): Promise<Subtotal[]> {
    const sums = new Map<string, Subtotal>();
    let from: number | undefined = 0;
    while (from !== undefined) {
      const next: number | undefined = await this.#startOfNextRange(from);
      const range = this.tenant.sales().where('external_id', '>=', from);
      if (next !== undefined) range.where('external_id', '<', next);
      const groups = await range
        .groupBy('country', 'month')
        .selectCount('rows')
        .selectRaw<{ cents: number | bigint }>('sum(quantity * unit_price_cents) as cents')
        .get();
      for (const { country, month, rows, cents } of groups) {
        const sum = sums.get(month + country) ?? { rows: 0, cents: 0n };
        sums.set(month + country, {
          country,
          month,
          rows: sum.rows + rows,
          cents: sum.cents + BigInt(cents),
        });
      }
      from = next;
    }
    return [...sums.values()];
  }

  #startOfNextRange(from: number): Promise<number | undefined> {
    const rest = this.tenant.sales().where('external_id', '>=', from).orderBy('external_id');
    return rest.offset(ROWS_IN_A_RANGE).value('external_id');
  }
}
