import { tagged } from '@tenonjs/contracts';
import { Reports, type Report, type Summary } from './report.js';
import { Subtotals } from './subtotals.js';

/** The current tenant's report, put together from the tagged parts. */
export class SalesReport {
  static inject = [Subtotals, tagged(Reports)] as const;

  constructor(
    private readonly subtotals: Subtotals,
    private readonly parts: Report[],
  ) {}

  async summary(): Promise<Summary> {
    const all = await this.subtotals.all();
    return Object.assign({}, ...this.parts.map((part) => part.summarize(all)));
  }
}
