import { formatCents } from './money.js';
import type { Subtotal } from './subtotals.js';
import { groupBy, total } from './arithmetic.js';
import type { Report, Summary } from './report.js';

export class MonthsReport implements Report {
  summarize(subtotals: readonly Subtotal[]): Partial<Summary> {
    const months = groupBy(subtotals, ({ month }) => month).map(([month, group]) => {
      const { rows, cents } = total(group);
      return { month, rows, revenue: formatCents(cents) };
    });
    return { months };
  }
}
