import { formatCents } from '../sales/money.js';
import type { Subtotal } from '../sales/sales.js';
import { total } from './arithmetic.js';
import type { Report } from './report.js';

export class TotalsReport implements Report {
  summarize(subtotals: readonly Subtotal[]): object {
    const { rows, cents } = total(subtotals);
    return { rows, revenue: formatCents(cents) };
  }
}
