import {
  Application,
  defineCommand,
  TenonError,
  type Class,
  type Command,
  type DiscoveredModule,
} from '@tenonjs/contracts';
import { DatabaseManager } from '../manager.js';
import { seed, type Seeder } from '../seeder.js';
import { connectionOption, forceOption, guardProduction } from './production-guard.js';

const FOLDER = 'database/seeders';

/** `UserSeeder`, `user-seeder` and `user_seeder` are one name. */
function simplified(name: string): string {
  return name.replaceAll(/[-_]/g, '').toLowerCase();
}

function findSeeder(modules: readonly DiscoveredModule[], wanted: string): Class<Seeder> {
  const byFile = modules.find(
    ({ name, exports }) => simplified(name) === simplified(wanted) && exports.default,
  );
  const exported = modules.flatMap(({ exports }) => Object.values(exports));
  const found =
    byFile?.exports.default ??
    exported.find((value) => typeof value === 'function' && simplified(value.name) === simplified(wanted));
  if (found) return found as Class<Seeder>;
  const known = modules.map(({ name }) => name).join(', ');
  throw new TenonError('E_SEEDER_MISSING', `${FOLDER} has no seeder named ${wanted}.`, {
    hint: known
      ? `Choose one with --class: ${known}.`
      : `Add ${FOLDER}/database-seeder.ts, exporting a class that extends Seeder.`,
  });
}

export const seedCommand: Command = defineCommand({
  name: 'db:seed',
  description: 'Fill the database by running a seeder',
  options: {
    class: { description: "The seeder's class or file", default: 'DatabaseSeeder' },
    database: connectionOption,
    force: forceOption,
  },
  inject: [Application],
  async handle({ io, options }, app) {
    guardProduction(app, 'db:seed', options.force);
    await seed(findSeeder(await app.discover(FOLDER), options.class), {
      db: app.make(DatabaseManager).connection(options.database),
      resolve: (seeder) => app.makeAsync(seeder),
      onSeeded: (name) => io.success(`Seeded ${name}`),
    });
  },
});
