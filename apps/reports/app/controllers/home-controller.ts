import type { HttpContext, HttpResponse } from '@tenonjs/http';
import { NotificationInbox } from '@tenonjs/notifications';
import { Tenant } from '../models/tenant.js';
import { SalesList } from '../reports/sales-list.js';
import { SalesReport } from '../reports/sales-report.js';

export class HomeController {
  static inject = [Tenant, NotificationInbox] as const;
  static injectMethods = { show: [SalesReport, SalesList] } as const;

  constructor(
    private readonly tenant: Tenant,
    private readonly inbox: NotificationInbox,
  ) {}

  async show(ctx: HttpContext, report: SalesReport, sales: SalesList): Promise<HttpResponse> {
    const { tenant } = this;
    return ctx.view('home', {
      tenant,
      // Read first, so that an import which shows as finished is in the report.
      imports: await tenant.imports().with('errors').orderBy('id', 'desc').limit(5).get(),
      report: await report.summary(),
      sales: await sales.latest(10),
      notifications: await this.inbox.unread(tenant, { limit: 5 }),
    });
  }

  async dismissNotifications(ctx: HttpContext): Promise<HttpResponse> {
    await this.inbox.markAllAsRead(this.tenant);
    return ctx.redirect('/', 303);
  }
}
