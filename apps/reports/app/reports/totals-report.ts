import { formatCents } from './money.js';
import type { Subtotal } from './subtotals.js';
import { total } from './arithmetic.js';
import type { Report, Summary } from './report.js';

export class TotalsReport implements Report {
  summarize(subtotals: readonly Subtotal[]): Partial<Summary> {
    const { rows, cents } = total(subtotals);
    return { rows, revenue: formatCents(cents) };
  }
}
