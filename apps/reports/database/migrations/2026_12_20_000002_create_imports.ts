import { Migration, type Schema } from '@tenonjs/database';

export default class extends Migration {
  async up(schema: Schema): Promise<void> {
    await schema.create('imports', (table) => {
      table.id();
      table.foreignId('tenant_id').constrained('tenants').onDelete('cascade');
      table.string('filename');
      table.string('path');
      table.string('status', 16).default('queued');
      table.integer('imported').default(0);
      table.integer('rejected').default(0);
      table.string('batch_id').nullable();
    });
    await schema.create('import_errors', (table) => {
      table.id();
      table.foreignId('import_id').constrained('imports').onDelete('cascade');
      table.integer('line');
      table.text('message');
      table.index(['import_id', 'line']);
    });
    await schema.create('pending_chunks', (table) => {
      table.id();
      table.foreignId('import_id').constrained('imports').onDelete('cascade');
      table.integer('number');
      table.unique(['import_id', 'number']);
    });
  }

  override async down(schema: Schema): Promise<void> {
    await schema.drop('pending_chunks');
    await schema.drop('import_errors');
    await schema.drop('imports');
  }
}
