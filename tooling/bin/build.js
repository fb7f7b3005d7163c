#!/usr/bin/env node
// Compiles the package in the current folder, then drops output whose source is gone: a stale
// migration or job in `dist` would still be discovered. `dist` is never emptied, so a process that
// runs from it meanwhile keeps working.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
// An application's files are discovered one by one, so only published packages are bundled.
const isBundled = !manifest.private;

const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));
const { status, stdout } = spawnSync(
  process.execPath,
  [
    join(typescript, 'bin/tsc'),
    '--project',
    'tsconfig.build.json',
    '--listEmittedFiles',
    ...(isBundled ? ['--emitDeclarationOnly'] : []),
  ],
  { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] },
);

const emitted = new Set();
for (const line of stdout.split(/\r?\n/)) {
  if (line.startsWith('TSFILE: ')) emitted.add(resolve(line.slice('TSFILE: '.length).trim()));
  else if (line) process.stdout.write(`${line}\n`);
}
if (status !== 0) process.exit(status ?? 1);

if (isBundled) {
  const { bundle } = await import('./bundle.js');
  for (const [name, text] of await bundle(manifest)) {
    const file = resolve('dist', name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    emitted.add(file);
  }
}

for (const entry of readdirSync('dist', { recursive: true, withFileTypes: true })) {
  const file = resolve(entry.parentPath, entry.name);
  if (entry.isFile() && !emitted.has(file)) rmSync(file);
}
