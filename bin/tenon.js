#!/usr/bin/env node
// The command of the repository itself, and of an install from git. It has the tarballs, and no dependencies.
import { existsSync } from 'node:fs';

const entry = new URL('../packages/foundation/dist/new/run-new.js', import.meta.url);
const [name = '--help', ...rest] = process.argv.slice(2);

if (!existsSync(entry)) {
  fail(
    'E_BUILD_MISSING: Tenon is not built.\nHint: Run "npm run pack" in its repository, or install it with scripts allowed.',
  );
} else if (['new', 'help', '--help', '-h'].includes(name)) {
  const { runNew } = await import(entry.href);
  process.exitCode = runNew(name === 'new' ? rest : ['--help']);
} else {
  fail(
    'E_COMMAND_UNKNOWN: Only "tenon new <folder>" runs here.\nHint: For the others, run "npm install" in an application.',
  );
}

function fail(text) {
  process.stderr.write(`${text}\n`);
  process.exitCode = 1;
}
