import { Seeder, type Connection } from '@tenonjs/database';
import { Tenant } from '../../app/models/tenant.js';
import { saleFactory } from '../factories/sale-factory.js';
import { tenantFactory } from '../factories/tenant-factory.js';

/** Makes the demo tenant, and leaves one that exists as it is. */
export default class DatabaseSeeder extends Seeder {
  async run(db: Connection): Promise<void> {
    await db.transaction(async () => {
      if (await Tenant.where('slug', 'demo').exists()) return;
      const tenant = await tenantFactory.create({ slug: 'demo', is_operator: true });
      await saleFactory.count(365).create({ tenant_id: tenant.id });
    });
  }
}
