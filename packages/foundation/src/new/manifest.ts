import { basename } from 'node:path';
import { foundationDependencies } from './tarballs.js';

// Without it, the shell that npm starts keeps SIGTERM from the server. Windows has neither.
const EXEC = process.platform === 'win32' ? '' : 'exec ';
// tsx watches what was imported. These add new files, and those that are only read.
const WATCHED = ['app', 'config', 'routes', 'resources'].map((folder) => `--include ${folder}`).join(' ');

export function manifestOf(name: string, tarballs: ReadonlyMap<string, string>): object {
  const { '@tenonjs/testing': testing, ...packages } = Object.fromEntries(
    [...tarballs].map(([id, file]) => [id, `file:vendor/${basename(file)}`]),
  );
  return {
    name,
    private: true,
    type: 'module',
    scripts: {
      predev: 'tenon migrate',
      dev: `${EXEC}tsx watch --clear-screen=false ${WATCHED} node_modules/@tenonjs/foundation/bin/tenon.js serve --work`,
      test: 'tenon test',
      typecheck: 'tsc',
      // The compiler leaves the output of a deleted file, which would still be discovered.
      prebuild: `node -e "fs.rmSync('dist', { recursive: true, force: true })"`,
      build: 'tsc --project tsconfig.build.json',
      prestart: 'tenon --production migrate',
      start: `${EXEC}tenon --production serve --work`,
    },
    // Naming kysely gives every package the same copy.
    dependencies: { ...packages, kysely: foundationDependencies().kysely },
    devDependencies: {
      '@tenonjs/testing': testing,
      '@types/node': '^20.19.0',
      tsx: '^4.23.0',
      typescript: '^7.1.0',
    },
    // Its binary ships in a platform package, so its install script is not needed.
    allowScripts: { esbuild: false },
    engines: { node: '>=20.19' },
  };
}
