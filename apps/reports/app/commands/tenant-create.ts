import { defineCommand } from '@tenonjs/console';
import { TenonError } from '@tenonjs/contracts';
import { Database } from '@tenonjs/database';
import { createValidator } from '@tenonjs/validation';
import { Tenants } from '../tenants/tenants.js';

const newTenant = createValidator({ slug: 'required|string|alpha_dash:ascii|max:63' });

export default defineCommand({
  name: 'tenant:create',
  description: 'Create a tenant, and print its API token',
  arguments: { slug: { description: 'Letters, digits, dashes and underscores' } },
  inject: [Database, Tenants],
  async handle({ args, io }, db, tenants) {
    const slug = newTenant.enforce(args).slug.toLowerCase();
    const token = await db.transaction(async () => {
      if (await tenants.find('slug', slug)) {
        throw new TenonError('E_TENANT_EXISTS', `The tenant ${slug} exists already.`, {
          hint: 'Choose another slug.',
        });
      }
      return tenants.issueToken(await tenants.create(slug));
    });
    io.success(`Created ${slug}. Its API token is shown only this once:`);
    io.line(token);
  },
});
