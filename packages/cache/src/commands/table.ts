import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Application, defineCommand, TenonError, type Command } from '@tenonjs/contracts';
import { tablePlaces, type TablePlace } from '../migrations.js';

const FOLDER = 'database/migrations';

export const tableCommand: Command = defineCommand({
  name: 'cache:table',
  description: "Write the migration of the cache's table into the application",
  inject: [Application],
  handle({ io }, app) {
    const places = tablePlaces(app.config.get('cache'));
    if (places.length === 0) {
      throw new TenonError('E_NOT_CONFIGURED', 'No cache store has the database driver.', {
        hint: 'Add one under cache.stores in the config.',
      });
    }
    const isTypeScript = existsSync(app.path('tsconfig.json'));
    mkdirSync(app.path(FOLDER), { recursive: true });
    for (const place of places) {
      const ending = `${place.name.slice(place.name.indexOf('create_'))}.`;
      const existing = readdirSync(app.path(FOLDER)).find((file) => file.includes(ending));
      if (existing) io.info(`${FOLDER}/${existing} exists already, and was left as it is.`);
      else if (place.connection)
        io.info(`migrate makes ${place.table} on the connection ${place.connection}.`);
      else {
        // Under the package's own name for it, so that it replaces that migration and never runs twice.
        const file = `${place.name}.${isTypeScript ? 'ts' : 'js'}`;
        writeFileSync(join(app.path(FOLDER), file), migrationSource(place, isTypeScript), { flag: 'wx' });
        io.success(`Created ${FOLDER}/${file}.`);
      }
    }
  },
});

function migrationSource({ table }: TablePlace, isTypeScript: boolean): string {
  const signature = isTypeScript ? '(schema: Schema): Promise<void>' : '(schema)';
  return `import { Migration${isTypeScript ? ', type Schema' : ''} } from '@tenonjs/database';

export default class extends Migration {
  async up${signature} {
    await schema.create('${table}', (table) => {
      table.string('id', 64).primary();
      table.string('space', 64);
      table.longText('key');
      table.longText('value');
      table.string('version', 64);
      table.bigInteger('expires_at').nullable();
      table.index(['space', 'id'], '${table}_space');
      table.index('expires_at', '${table}_expiry');
    });
  }

  ${isTypeScript ? 'override ' : ''}async down${signature} {
    await schema.drop('${table}');
  }
}
`;
}
