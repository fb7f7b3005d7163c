import { total } from './arithmetic.js';
import { byCountry } from './countries.js';
import { formatCents } from './money.js';
import type { Report, Summary } from './report.js';
import type { Subtotal } from './subtotals.js';

export class CountriesReport implements Report {
  summarize(subtotals: readonly Subtotal[]): Partial<Summary> {
    const countries = byCountry(subtotals)
      .map(([country, group]) => ({ country, ...total(group) }))
      .sort((a, b) => Number(b.cents - a.cents))
      .map(({ country, rows, cents }) => ({ country, rows, revenue: formatCents(cents) }));
    return { countries };
  }
}
