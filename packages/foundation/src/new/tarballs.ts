import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Refusal } from './refusal.js';

const FOUNDATION = '@tenonjs/foundation';
const PACKAGE_FOLDER = fileURLToPath(new URL('../..', import.meta.url));
const HINT = 'Run "npm run pack" in Tenon\'s repository, and name its packs folder with --packs <folder>.';

export function foundationDependencies(): Record<string, string> {
  return manifestIn(PACKAGE_FOLDER).dependencies ?? {};
}

/** The path of each tarball that an application needs, by the name of its package. */
export function findTarballs(folder = defaultFolder()): Map<string, string> {
  const files = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : [];
  const parts = Object.keys(foundationDependencies()).filter((name) => name.startsWith('@tenonjs/'));
  return new Map(
    [FOUNDATION, '@tenonjs/testing', ...parts].sort().map((name) => {
      const pattern = new RegExp(`^${name.slice(1).replace('/', '-')}-\\d[\\w.-]*\\.tgz$`);
      const [file, other] = files.filter((one) => pattern.test(one));
      if (!file) throw new Refusal('E_PACKS_MISSING', `${folder} has no tarball of ${name}.`, HINT);
      if (other) {
        throw new Refusal(
          'E_PACKS_AMBIGUOUS',
          `${folder} has both ${file} and ${other}.`,
          'Remove the older one.',
        );
      }
      return [name, join(folder, file)];
    }),
  );
}

/** Where this copy of Tenon was installed from, or else the `packs` of the repository that it is in. */
function defaultFolder(): string {
  for (let folder = PACKAGE_FOLDER; folder !== dirname(folder); folder = dirname(folder)) {
    const { dependencies, devDependencies } = manifestIn(folder);
    const source = /^file:(.+\.tgz)$/.exec({ ...devDependencies, ...dependencies }[FOUNDATION] ?? '')?.[1];
    if (source) return dirname(resolve(folder, source));
    if (existsSync(join(folder, 'packs'))) return join(folder, 'packs');
  }
  throw new Refusal('E_PACKS_MISSING', "Tenon's tarballs cannot be found.", HINT);
}

function manifestIn(folder: string): Partial<Record<string, Record<string, string>>> {
  const file = join(folder, 'package.json');
  // trim() drops a byte-order mark too.
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8').trim()) : {};
}
