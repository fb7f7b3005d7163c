import { formatCents } from '../sales/money.js';
import type { Subtotal } from '../sales/sales.js';
import { groupBy, total } from './arithmetic.js';
import type { Report } from './report.js';

export class MonthsReport implements Report {
  summarize(subtotals: readonly Subtotal[]): object {
    const months = groupBy(subtotals, ({ month }) => month).map(([month, group]) => {
      const { rows, cents } = total(group);
      return { month, rows, revenue: formatCents(cents) };
    });
    return { months };
  }
}
