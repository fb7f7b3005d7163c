import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Tells the shared test servers that the run has ended, and waits until they are gone. */
export default async function tearDown() {
  const folder = process.env.TENON_TEST_RUN;
  writeFileSync(join(folder, 'ended'), '');
  const deadline = Date.now() + 30_000;
  while (readdirSync(folder).some((name) => name.endsWith('.running')) && Date.now() < deadline)
    await sleep(20);
  rmSync(folder, { recursive: true, force: true });
}
