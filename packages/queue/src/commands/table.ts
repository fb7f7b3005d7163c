import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { inspect } from 'node:util';
import { Application, defineCommand, type Command } from '@tenonjs/contracts';
import { configuredTables, type QueueTable } from '../migrations.js';

const FOLDER = 'database/migrations';

export const tableCommands: readonly Command[] = [
  tableCommand('queue:table', 'jobs', 'jobs'),
  tableCommand('queue:failed-table', 'failed', 'failed jobs'),
  tableCommand('queue:outbox-table', 'outbox', 'outbox'),
];

/** The file has the name of the package's own migration, so it replaces that one and never runs beside it. */
function tableCommand(name: string, kind: QueueTable['kind'], subject: string): Command {
  return defineCommand({
    name,
    description: `Copy the migration of the ${subject} table into the application`,
    inject: [Application],
    async handle({ io }, app) {
      const tables = [...configuredTables(app.config.get('queue'))].filter(
        ([, table]) => table.kind === kind,
      );
      if (tables.length === 0) io.info(`No queue connection has a ${subject} table.`);
      for (const [migration, table] of tables) {
        const stem = `${FOLDER}/${migration}`;
        const existing = [`${stem}.ts`, `${stem}.js`].find((file) => existsSync(app.path(file)));
        if (existing) {
          io.info(`${existing} exists already.`);
          continue;
        }
        const file = `${stem}.${existsSync(app.path('tsconfig.json')) ? 'ts' : 'js'}`;
        await mkdir(app.path(FOLDER), { recursive: true });
        await writeFile(app.path(file), sourceOf(table), { flag: 'wx' });
        io.success(`Created ${file}.`);
      }
    },
  });
}

function sourceOf(table: QueueTable): string {
  const given = Object.fromEntries(Object.entries(table).filter(([, value]) => value !== undefined));
  return `import { queueTableMigration } from '@tenonjs/queue/database';

export default queueTableMigration(${inspect(given, { breakLength: Infinity })});
`;
}
