// Owns one shared server until the test run has ended, or its main process has died.
import { existsSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ServerName } from './kinds.js';
import { startServer, type PrivateServer } from './private-server.js';

const [name, folder] = process.argv.slice(2) as [ServerName, string];
const runnerPid = Number(/\d+/.exec(basename(folder)));

function runnerLives(): boolean {
  try {
    return process.kill(runnerPid, 0);
  } catch {
    return false;
  }
}

function publish(outcome: object): void {
  const file = join(folder, `${name}.json`);
  writeFileSync(`${file}.part`, JSON.stringify(outcome));
  renameSync(`${file}.part`, file);
}

let server: PrivateServer | undefined;
try {
  server = await startServer(name);
  publish({ url: server.url });
} catch (error) {
  publish({ error: (error as Error).message });
}
while (runnerLives() && existsSync(folder) && !existsSync(join(folder, 'ended'))) await sleep(100);
await server?.close();
rmSync(runnerLives() ? join(folder, `${name}.running`) : folder, { recursive: true, force: true });
