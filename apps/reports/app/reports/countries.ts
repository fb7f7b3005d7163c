import { groupBy, total } from './arithmetic.js';
import type { Subtotal } from './subtotals.js';

/** `USA`, `usa` and `U.S.A.` are one country, which goes by its commonest spelling. */
export function byCountry(subtotals: readonly Subtotal[]): [string, Subtotal[]][] {
  return groupBy(subtotals, ({ country }) => plainName(country)).map(([name, group]) => {
    const spellings = groupBy(group, ({ country }) => country).sort(
      ([, a], [, b]) => total(b).rows - total(a).rows,
    );
    return [spellings[0]?.[0] ?? name, group];
  });
}

function plainName(country: string): string {
  return country.normalize('NFKC').toLowerCase().replaceAll('.', '').replaceAll(/\s+/g, ' ');
}
