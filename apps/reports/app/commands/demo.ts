import { createHmac } from 'node:crypto';
import { defineCommand } from '@tenonjs/console';
import { ServerListening } from '@tenonjs/contracts';
import { Auth, Config, Event, Hash } from '@tenonjs/foundation/facades';
import { Tenant } from '../models/tenant.js';

export default defineCommand({
  name: 'demo',
  description: 'Migrate, seed the demo tenant, and serve with a worker',
  async handle({ io, call }) {
    // Made from the key, so that it is the same at each start and unknown to anyone else.
    const password = createHmac('sha256', Config.string('app.key'))
      .update('demo login')
      .digest('hex')
      .slice(0, 16);
    await call('migrate');
    await call('db:seed', { force: true });
    const tenant = await Tenant.where('slug', 'demo').firstOrFail();
    if (!(await Hash.check(password, tenant.password)))
      await tenant.update({ password: await Hash.make(password) });
    // No earlier token can be shown again, so each start adds one. The earlier ones keep working.
    const { plainTextToken } = await Auth.tokens.create(tenant);

    Event.listen(ServerListening, ({ url }) => {
      const curl = `curl -H "Authorization: Bearer ${plainTextToken}"`;
      io.line(`\nOpen ${url} and log in as tenant ${tenant.slug} with password ${password}`);
      io.line(
        `\nOr try:\n  ${curl} ${url}/api/reports/sales\n  ${curl} -F file=@sales.csv ${url}/api/imports\n`,
      );
    });
    return call('serve', { work: true });
  },
});
