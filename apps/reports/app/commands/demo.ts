import { defineCommand } from '@tenonjs/console';
import { Application, ServerListening } from '@tenonjs/contracts';
import { Event } from '@tenonjs/foundation/facades';
import { DemoSeeder } from '../../database/seeders/demo-seeder.js';
import { Tenants } from '../tenants/tenants.js';

export default defineCommand({
  name: 'demo',
  description: 'Migrate, seed the demo tenant, and serve with a worker',
  inject: [Application, Tenants],
  async handle({ io, call }, app, tenants) {
    await call('migrate');
    const tenant = await app.make(DemoSeeder).run();
    // No earlier token can be shown again, so each start adds one. The earlier ones keep working.
    const token = await tenants.issueToken(tenant);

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
