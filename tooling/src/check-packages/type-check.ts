import { fileURLToPath } from 'node:url';
import type { Package } from '../pack/workspace.js';
import { binOf } from './bin-of.js';
import { specifiersOf } from './entries.js';
import type { Installation } from './installation.js';

const TYPE_ROOT = fileURLToPath(new URL('../../../node_modules/@types', import.meta.url));

/** Checks `files` and the declarations of every entry of `packages`, and compiles the files into `out`. */
export async function typeCheck(
  installation: Installation,
  packages: readonly Package[],
  files: readonly string[],
): Promise<void> {
  const imports = specifiersOf(packages).map((specifier, n) => `export * as e${n} from '${specifier}';\n`);
  installation.write('entries.ts', imports.join(''));
  const compilerOptions = {
    target: 'es2023',
    lib: ['es2023', 'esnext.disposable'],
    module: 'nodenext',
    typeRoots: [TYPE_ROOT],
    types: ['node'],
    strict: true,
    // JavaScript has no annotations.
    noImplicitAny: files.every((file) => file.endsWith('.ts')),
    allowJs: true,
    checkJs: true,
    rootDir: '.',
    outDir: 'out',
  };
  installation.write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['entries.ts', ...files] }));

  const tsc = binOf('../node_modules/typescript', 'tsc');
  const { code, output } = await installation.attempt('The type check', [tsc, '--pretty', 'false']);
  if (code === 0) return;
  const absent = installation.absentPeers();
  const faults = output
    .split(/\n(?=\S)/)
    .filter((error) => !/^node_modules\/(?!@tenonjs\/)/.test(error))
    .filter((error) => !absent.some((peer) => isMissingInDeclaration(peer, error)));
  if (faults.length > 0) throw new Error(`The type check failed:\n${faults.join('\n')}`);
}

function isMissingInDeclaration(peer: string, error: string): boolean {
  return error.startsWith('node_modules/') && error.includes(`TS2307: Cannot find module '${peer}'`);
}
