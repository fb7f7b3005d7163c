import { PackageMigrations, TenonError, type Application } from '@tenonjs/contracts';
import type { MigratorOptions } from './migrator.js';

type Migrations = MigratorOptions['migrations'];

const FOLDER = 'database/migrations';

/** The application's migrations, and with `withPackages` those that its packages bring. */
export async function discoverMigrations(
  app: Application,
  withPackages: boolean,
  folder = FOLDER,
): Promise<Migrations> {
  const found = new Map<string, Migrations[string]>();
  for (const source of withPackages ? app.tagged(PackageMigrations) : []) {
    for (const migration of source.migrations) {
      if (found.has(migration.name)) throw duplicate(migration.name);
      found.set(migration.name, { up: (_, db) => migration.up(db), down: (_, db) => migration.down(db) });
    }
  }
  // An application replaces a package's migration by having one of the same name.
  for (const { name, exports } of await app.discover(folder))
    found.set(name, exports.default as Migrations[string]);
  return Object.fromEntries(found);
}

function duplicate(name: string): TenonError {
  return new TenonError('E_MIGRATION_INVALID', `Two packages bring a migration named ${name}.`, {
    hint: 'Rename one of them.',
  });
}
