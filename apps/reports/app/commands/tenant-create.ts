import { defineCommand } from '@tenonjs/console';
import { TenonError } from '@tenonjs/contracts';
import { Database } from '@tenonjs/database';
import { createValidator } from '@tenonjs/validation';
import { ApiToken } from '../models/api-token.js';
import { Tenant } from '../models/tenant.js';

const newTenant = createValidator({ slug: 'required|string|alpha_dash:ascii|max:63' });

export default defineCommand({
  name: 'tenant:create',
  description: 'Create a tenant, and print its API token',
  arguments: { slug: { description: 'Letters, digits, dashes and underscores' } },
  inject: [Database],
  async handle({ args, io }, db) {
    const slug = newTenant.enforce(args).slug.toLowerCase();
    const token = await db.transaction(async () => {
      if (await Tenant.where('slug', slug).exists()) {
        throw new TenonError('E_TENANT_EXISTS', `The tenant ${slug} exists already.`, {
          hint: 'Choose another slug.',
        });
      }
      return ApiToken.issueTo(await Tenant.create({ slug }));
    });
    io.success(`Created ${slug}. Its API token is shown only this once:`);
    io.line(token);
  },
});
