import { defineFactory } from '@tenonjs/orm';
import { Tenant } from '../../app/models/tenant.js';

/** No password matches an empty hash. */
export const tenantFactory = defineFactory(Tenant, (number) => ({ slug: `tenant-${number}`, password: '' }));
