import { formatCents } from '../sales/money.js';
import type { Subtotal } from '../sales/sales.js';
import { groupBy, total } from './arithmetic.js';
import type { Report } from './report.js';

export class CountriesReport implements Report {
  summarize(subtotals: readonly Subtotal[]): object {
    const countries = groupBy(subtotals, ({ country }) => plainName(country))
      .map(([, group]) => ({ country: commonestSpelling(group), ...total(group) }))
      .sort((a, b) => Number(b.cents - a.cents))
      .map(({ country, rows, cents }) => ({ country, rows, revenue: formatCents(cents) }));
    return { countries };
  }
}

/** `USA`, `usa` and `U.S.A.` are one country. */
function plainName(country: string): string {
  return country.normalize('NFKC').toLowerCase().replaceAll('.', '').replaceAll(/\s+/g, ' ');
}

function commonestSpelling(group: readonly Subtotal[]): string | undefined {
  const spellings = groupBy(group, ({ country }) => country);
  return spellings.sort(([, a], [, b]) => total(b).rows - total(a).rows)[0]?.[0];
}
