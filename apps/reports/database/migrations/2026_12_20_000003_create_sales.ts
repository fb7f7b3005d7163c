import { Migration, type Schema } from '@tenonjs/database';

export default class extends Migration {
  async up(schema: Schema): Promise<void> {
    await schema.create('sales', (table) => {
      table.id();
      table.foreignId('tenant_id').constrained('tenants').onDelete('cascade');
      // The id in the tenant's own file.
      table.bigInteger('external_id');
      table.date('date');
      // Stored, because each database has its own way to take the month from a date.
      table.string('month', 7);
      table.string('country');
      table.string('product');
      table.integer('quantity');
      table.bigInteger('unit_price_cents');
      // Which chunk of which import wrote the row. An earlier one never replaces it.
      table.bigInteger('import_id');
      table.integer('import_chunk');
      table.unique(['tenant_id', 'external_id']);
    });
  }

  override async down(schema: Schema): Promise<void> {
    await schema.drop('sales');
  }
}
