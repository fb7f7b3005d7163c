import { token } from '@tenonjs/contracts';
import type { Subtotal } from './subtotals.js';

/** One part of the sales report. Tag a class with `Reports`, and its fields appear in the answer. */
export interface Report {
  summarize(subtotals: readonly Subtotal[]): object;
}

export const Reports = token<Report>('reports');
