import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { createTwoFilesPatch } from 'diff';
import { publishedPackages } from '../pack/workspace.js';
import { reportOf, UPDATE_COMMAND } from './report.js';

const { values } = parseArgs({ options: { write: { type: 'boolean' } } });
const packages = publishedPackages(process.cwd());
let changed = 0;

for (const one of packages) {
  const file = relative('', join(one.folder, 'api.txt'));
  const committed = existsSync(file) ? readFileSync(file, 'utf8') : '';
  const built = await reportOf(one);
  if (built === committed) continue;
  changed++;
  if (values.write) writeFileSync(file, built);
  else process.stderr.write(createTwoFilesPatch(file, file, committed, built, 'committed', 'built'));
}

if (values.write) process.stdout.write(`Updated ${changed} of ${packages.length} API reports.\n`);
else if (changed === 0) process.stdout.write(`All ${packages.length} API reports match the build.\n`);
else {
  process.stderr.write(
    `\nThe public API differs from its report in ${changed} of ${packages.length} packages.\n` +
      `If that is meant, run "${UPDATE_COMMAND}" and add a changeset.\n`,
  );
  process.exitCode = 1;
}
