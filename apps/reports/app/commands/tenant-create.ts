import { randomBytes } from 'node:crypto';
import { defineCommand } from '@tenonjs/console';
import { TenonError } from '@tenonjs/contracts';
import { Database } from '@tenonjs/database';
import { Auth, Hash } from '@tenonjs/foundation/facades';
import { createValidator } from '@tenonjs/validation';
import { Tenant } from '../models/tenant.js';

const newTenant = createValidator({
  slug: 'required|string|alpha_dash:ascii|max:63',
  email: 'email|max:255',
});

export default defineCommand({
  name: 'tenant:create',
  description: 'Create a tenant, and print its password and API token',
  arguments: { slug: { description: 'Letters, digits, dashes and underscores' } },
  options: {
    email: { description: 'Gets a mail when an import ends' },
    operator: {
      type: 'boolean',
      description: "May see the dashboard and the metrics, with every tenant's logs",
    },
  },
  inject: [Database],
  async handle({ args, options, io }, db) {
    const input = newTenant.enforce({ ...args, ...options });
    const slug = input.slug.toLowerCase();
    const password = randomBytes(12).toString('base64url');
    const fields = {
      slug,
      email: input.email,
      is_operator: options.operator,
      password: await Hash.make(password),
    };

    const token = await db.transaction(async () => {
      if (await Tenant.where('slug', slug).exists()) {
        throw new TenonError('E_TENANT_EXISTS', `The tenant ${slug} exists already.`, {
          hint: 'Choose another slug.',
        });
      }
      return Auth.tokens.create(await Tenant.create(fields));
    });
    io.success(`Created ${slug}. Its password and API token are shown only this once.`);
    io.line(`Password: ${password}`);
    io.line(token.plainTextToken);
  },
});
