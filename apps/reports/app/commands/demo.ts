import { defineCommand } from '@tenonjs/console';
import { ServerListening } from '@tenonjs/contracts';
import { Event } from '@tenonjs/foundation/facades';
import { ApiToken } from '../models/api-token.js';
import { Tenant } from '../models/tenant.js';

export default defineCommand({
  name: 'demo',
  description: 'Migrate, seed the demo tenant, and serve with a worker',
  async handle({ io, call }) {
    await call('migrate');
    await call('db:seed', { force: true });
    const tenant = await Tenant.where('slug', 'demo').firstOrFail();
    // No earlier token can be shown again, so each start adds one. The earlier ones keep working.
    const token = await ApiToken.issueTo(tenant);

    Event.listen(ServerListening, ({ url }) => {
      const curl = `curl -H "Authorization: Bearer ${token}"`;
      io.line(`\nDemo login: tenant ${tenant.slug}, API token ${token}`);
      io.line(
        `\nTry:\n  ${curl} ${url}/api/reports/sales\n  ${curl} -F file=@sales.csv ${url}/api/imports\n`,
      );
    });
    return call('serve', { work: true });
  },
});
