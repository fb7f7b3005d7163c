import { tagged } from '@tenonjs/contracts';
import type { HttpContext, HttpResponse } from '@tenonjs/http';
import { ReportDownload } from '../reports/report-download.js';
import { Reports, type Report } from '../reports/report.js';
import { Subtotals } from '../reports/subtotals.js';

export class ReportController {
  static injectMethods = { show: [Subtotals, tagged(Reports)], download: [ReportDownload] } as const;

  async show(_ctx: HttpContext, subtotals: Subtotals, reports: Report[]): Promise<object> {
    const all = await subtotals.all();
    return Object.assign({}, ...reports.map((report) => report.summarize(all)));
  }

  async download(ctx: HttpContext, download: ReportDownload): Promise<HttpResponse> {
    return ctx.json(await download.link(), 201);
  }
}
