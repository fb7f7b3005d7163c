import { checkBoundaries } from './check.js';

const { packages, violations } = checkBoundaries(process.cwd());

for (const violation of violations) process.stderr.write(`${violation}\n`);
if (violations.length > 0) {
  process.stderr.write(
    'A package may use @tenonjs/contracts and no other sibling; only foundation composes.\n',
  );
  process.exitCode = 1;
} else process.stdout.write(`All ${packages} packages keep to their boundaries.\n`);
