import { Migration, type Schema } from '@tenonjs/database';

export default class extends Migration {
  async up(schema: Schema): Promise<void> {
    await schema.create('tenants', (table) => {
      table.id();
      table.string('slug', 63).unique();
    });
    await schema.create('api_tokens', (table) => {
      table.id();
      table.foreignId('tenant_id').constrained('tenants').onDelete('cascade');
      table.string('hash', 64).unique();
    });
  }

  override async down(schema: Schema): Promise<void> {
    await schema.drop('api_tokens');
    await schema.drop('tenants');
  }
}
