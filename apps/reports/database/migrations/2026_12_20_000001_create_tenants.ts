import { Migration, type Schema } from '@tenonjs/database';

export default class extends Migration {
  async up(schema: Schema): Promise<void> {
    await schema.create('tenants', (table) => {
      table.id();
      table.string('slug', 63).unique();
      table.string('password');
      table.string('email').nullable();
      table.boolean('is_operator').default(false);
    });
  }

  override async down(schema: Schema): Promise<void> {
    await schema.drop('tenants');
  }
}
