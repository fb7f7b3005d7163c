import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { importedModules } from './imports.js';

const SCOPE = '@tenonjs/';
const COMPOSER = 'foundation';
const FOR_EVERYONE = ['contracts'];
const FOR_TESTS = ['testing', 'tooling'];
const RUN_TIME_FIELDS = ['dependencies', 'peerDependencies', 'optionalDependencies'];

type Manifest = Record<string, Record<string, string> | undefined>;

/** Lists each place where a package under `packages/` reaches a sibling that it may not. */
export function checkBoundaries(workspace: string): { packages: number; violations: string[] } {
  const names = readdirSync(join(workspace, 'packages')).filter((name) =>
    existsSync(join(workspace, 'packages', name, 'package.json')),
  );
  const violations = names.flatMap((name) => {
    const folder = join(workspace, 'packages', name);
    return [...checkManifest(name, folder), ...checkImports(name, folder)].map(
      (violation) => `packages/${name}/${violation}`,
    );
  });
  return { packages: names.length, violations };
}

function mayUse(name: string, module: string, isForTests: boolean): boolean {
  if (!module.startsWith(SCOPE)) return true;
  const [sibling = ''] = module.slice(SCOPE.length).split('/');
  if (sibling === 'tooling') return isForTests;
  if (sibling === name || name === COMPOSER || FOR_EVERYONE.includes(sibling)) return true;
  // testing depends on contracts, so the reverse would be a cycle.
  return isForTests && FOR_TESTS.includes(sibling) && name !== 'contracts';
}

function* checkManifest(name: string, folder: string): Generator<string> {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  for (const field of [...RUN_TIME_FIELDS, 'devDependencies']) {
    const isForTests = field === 'devDependencies';
    for (const [dependency, range] of Object.entries(manifest[field] ?? {})) {
      const target = /@tenonjs\/[^@]+/.exec(range)?.[0] ?? dependency;
      const isPath = /^(link:|file:|workspace:)?\.\.\//.test(range);
      if (isPath || !mayUse(name, target, isForTests) || (name === 'contracts' && !isForTests)) {
        yield `package.json has ${target} in ${field}`;
      }
    }
  }
}

function* checkImports(name: string, folder: string): Generator<string> {
  for (const file of codeFiles(folder)) {
    const shown = relative(folder, file).replaceAll(sep, '/');
    for (const module of importedModules(file, readFileSync(file, 'utf8'))) {
      const leavesPackage =
        module.startsWith('.') && relative(folder, resolve(dirname(file), module)).startsWith('..');
      if (leavesPackage || !mayUse(name, module, shown.startsWith('test/')))
        yield `${shown} imports ${module}`;
    }
  }
}

function* codeFiles(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (['node_modules', 'dist', '.turbo'].includes(entry.name)) continue;
    if (entry.isDirectory()) yield* codeFiles(join(folder, entry.name));
    else if (/\.[cm]?[jt]s$/.test(entry.name)) yield join(folder, entry.name);
  }
}
