import type { HttpContext, HttpResponse } from '@tenonjs/http';
import { createValidator } from '@tenonjs/validation';
import { ReportDownload } from '../reports/report-download.js';
import type { Summary } from '../reports/report.js';
import { SalesReport } from '../reports/sales-report.js';

const summary = createValidator({
  rows: 'required|integer',
  revenue: 'required|string',
  countries: 'present|array',
  'countries.*.country': 'required|string',
  'countries.*.rows': 'required|integer',
  'countries.*.revenue': 'required|string',
  months: 'present|array',
  'months.*.month': 'required|string',
  'months.*.rows': 'required|integer',
  'months.*.revenue': 'required|string',
});

const link = createValidator({ url: 'required|string', expires_at: 'required|string' });

export const showReport = { responses: { 200: summary } };
export const downloadReport = { responses: { 201: link } };

export class ReportController {
  static injectMethods = { show: [SalesReport], download: [ReportDownload] } as const;

  show(_ctx: HttpContext, report: SalesReport): Promise<Summary> {
    return report.summary();
  }

  async download(ctx: HttpContext, download: ReportDownload): Promise<HttpResponse> {
    const signed = await download.link();
    return ctx.wantsHtml() ? ctx.redirect(signed.url, 303) : ctx.json(signed, 201);
  }
}
