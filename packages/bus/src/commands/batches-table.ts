import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { Application, defineCommand, TenonError, type Command } from '@tenonjs/contracts';
import { busConfig } from '../bus-config.js';
import { migrationName } from '../migrations.js';
import { tableNames, type TableNames } from '../stores/database-tables.js';

const FOLDER = 'database/migrations';

export const batchesTableCommand: Command = defineCommand({
  name: 'queue:batches-table',
  description: 'Write the migration of the tables for batches into the application',
  inject: [Application],
  handle({ io }, app) {
    const config = busConfig(app);
    if (config.store !== 'database') {
      throw new TenonError('E_NOT_CONFIGURED', 'Batches are not kept in the database.', {
        hint: 'Set bus.store in the config, or BUS_STORE, to database.',
      });
    }
    const names = tableNames(config.table);
    if (config.connection)
      return io.info(`migrate makes ${names.batches} on the connection ${config.connection}.`);

    mkdirSync(app.path(FOLDER), { recursive: true });
    const existing = readdirSync(app.path(FOLDER)).find((file) =>
      file.includes(`create_${names.batches}_table.`),
    );
    if (existing) return io.info(`${FOLDER}/${existing} exists already, and was left as it is.`);

    const isTypeScript = existsSync(app.path('tsconfig.json'));
    // Under the package's own name for it, so that it replaces that migration and never runs twice.
    const file = `${FOLDER}/${migrationName(config)}.${isTypeScript ? 'ts' : 'js'}`;
    writeFileSync(app.path(file), migrationSource(names, isTypeScript), { flag: 'wx' });
    return io.success(`Created ${file}.`);
  },
});

function migrationSource({ batches, steps }: TableNames, isTypeScript: boolean): string {
  const signature = isTypeScript ? '(schema: Schema): Promise<void>' : '(schema)';
  return `import { Migration${isTypeScript ? ', type Schema' : ''} } from '@tenonjs/database';

export default class extends Migration {
  async up${signature} {
    await schema.create('${batches}', (table) => {
      table.string('id', 36).primary();
      table.string('kind', 10);
      table.bigInteger('created_at');
      table.bigInteger('closed_at').nullable();
      table.longText('record');
      table.unique(['kind', 'id'], '${batches}_newest');
    });
    await schema.create('${steps}', (table) => {
      table.string('batch_id', 36);
      table.string('step_key', 64);
      table.longText('step');
      table.primary(['batch_id', 'step_key']);
    });
  }

  ${isTypeScript ? 'override ' : ''}async down${signature} {
    await schema.drop('${steps}');
    await schema.drop('${batches}');
  }
}
`;
}
