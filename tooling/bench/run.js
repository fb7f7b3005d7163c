// Installs and builds what the benchmark needs, if that is out of date, and runs it.
// It is no member of the workspace, so that the ordinary install and build do without it.
import { execFileSync, execSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';

const bench = import.meta.dirname;
const root = join(bench, '../..');
const peers = join(bench, 'peers');
// Standard output is kept for the results.
const stdio = ['ignore', 2, 2];

function link(name, target) {
  const path = join(bench, 'node_modules/@tenonjs', name);
  if (!existsSync(path)) symlinkSync(target, path, 'junction');
}

async function whenChanged(stampFile, state, update) {
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === state) return;
  await update();
  writeFileSync(stampFile, state);
}

const stateOf = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((file) => `${file} ${statSync(join(folder, file)).mtimeMs}`)
    .join('\n');

/** NestJS and AdonisJS need the older decorators, with their metadata. */
async function buildPeers() {
  const { transformFileSync } = await import('@swc/core');
  const jsc = {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
  };
  mkdirSync(join(peers, 'dist'), { recursive: true });
  for (const file of readdirSync(join(peers, 'src'))) {
    const source = join(peers, 'src', file);
    const code = file.endsWith('.ts') ? transformFileSync(source, { jsc }).code : readFileSync(source);
    writeFileSync(join(peers, 'dist', file.replace(/\.ts$/, '.js')), code);
  }
}

mkdirSync(join(bench, 'node_modules/@tenonjs'), { recursive: true });
for (const name of readdirSync(join(root, 'packages'))) link(name, join(root, 'packages', name));
link('tooling', join(root, 'tooling'));

await whenChanged(
  join(peers, 'node_modules/.installed'),
  readFileSync(join(peers, 'package-lock.json'), 'utf8'),
  () => execSync('npm ci --no-audit --no-fund', { cwd: peers, stdio }),
);
await whenChanged(join(peers, 'dist/.built'), stateOf(join(peers, 'src')), buildPeers);
await whenChanged(join(bench, 'dist/.built'), stateOf(join(bench, 'src')), () => {
  execFileSync(process.execPath, [join(root, 'tooling/bin/build.js')], { cwd: bench, stdio });
});

await import('./dist/main.js');
