import { token } from '@tenonjs/contracts';
import type { Subtotal } from './subtotals.js';

export interface Figures {
  rows: number;
  /** Decimal text. */
  revenue: string;
}

export interface Summary extends Figures {
  countries: (Figures & { country: string })[];
  months: (Figures & { month: string })[];
}

/** One part of the sales report. Tag a class with `Reports`, and its fields appear in the answer. */
export interface Report {
  summarize(subtotals: readonly Subtotal[]): Partial<Summary>;
}

export const Reports = token<Report>('reports');
