import { tagged } from '@tenonjs/contracts';
import type { HttpContext } from '@tenonjs/http';
import { createValidator } from '@tenonjs/validation';
import { Reports, type Report } from '../reports/report.js';
import { Sales, type SalesPage } from '../sales/sales.js';

const paging = createValidator({
  page: 'integer|between:1,1000000000',
  per_page: 'integer|between:1,1000',
});

export class SalesController {
  static inject = [Sales] as const;
  static injectMethods = { report: [tagged(Reports)] } as const;

  constructor(private readonly sales: Sales) {}

  async index(ctx: HttpContext): Promise<SalesPage> {
    const { page = 1, per_page: perPage = 50 } = await ctx.validateQuery(paging);
    return this.sales.page(page, perPage);
  }

  async report(_ctx: HttpContext, reports: Report[]): Promise<object> {
    // One query feeds every report, so they agree with each other while an import is running.
    const subtotals = await this.sales.subtotals();
    return Object.assign({}, ...reports.map((report) => report.summarize(subtotals)));
  }
}
