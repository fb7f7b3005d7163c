// Compares the start of a test application in a warm process with the start of the same one in a new process.
// Usage, on a built checkout: node tooling/bench-test-start.js [path of bootstrap/app.js]
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createTestApp } from '../packages/testing/dist/index.js';

const ROUNDS = 9;
const WARM_STARTS_PER_ROUND = 5;
const AS_CHILD = '--once';

const script = fileURLToPath(import.meta.url);
const [bootstrap = resolve(script, '../../apps/reports/dist/bootstrap/app.js'), mode] = process.argv.slice(2);
const { default: createApp } = await import(pathToFileURL(bootstrap).href);

const now = () => performance.timeOrigin + performance.now();
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Gives the moment at which it was booted, migrated and inside its transaction. Closing is not counted. */
async function start() {
  const t = await createTestApp(createApp);
  const readyAt = now();
  await t.close();
  return readyAt;
}

if (mode === AS_CHILD) process.stdout.write(String(await start()));
else {
  const [cold, warm] = [[], []];
  await start();
  // In turns, so that other load on the machine falls on both alike.
  for (let round = 0; round < ROUNDS; round++) {
    const spawnedAt = now();
    cold.push(
      Number(execFileSync(process.execPath, [script, bootstrap, AS_CHILD], { encoding: 'utf8' })) - spawnedAt,
    );
    for (let count = 0; count < WARM_STARTS_PER_ROUND; count++) {
      const startedAt = now();
      warm.push((await start()) - startedAt);
    }
  }
  process.stdout.write(
    `Cold process: ${median(cold).toFixed(0)} ms (median of ${cold.length})\n` +
      `Warm start: ${median(warm).toFixed(1)} ms (median of ${warm.length})\n` +
      `Ratio: ${(median(warm) / median(cold)).toFixed(3)}\n`,
  );
}
