import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { waitUntil } from '../sandbox/index.js';
import type { ServerName } from './kinds.js';
import { startServer } from './private-server.js';
import { claim, runFolder } from './test-run.js';

// The same file from `src` and from `dist`.
const KEEPER = fileURLToPath(new URL('../../dist/servers/keeper.js', import.meta.url));

const urls = new Map<ServerName, Promise<string>>();

/** The URL of the run's one server of this kind, which the first caller starts. Never stop or flush it. */
export function sharedServer(name: ServerName): Promise<string> {
  if (!urls.has(name)) urls.set(name, findOrStart(name));
  return urls.get(name)!;
}

async function findOrStart(name: ServerName): Promise<string> {
  const folder = runFolder();
  if (folder === undefined) return (await startServer(name)).url;
  // A worker may be replaced during the run, so the server belongs to a process of its own.
  if (claim(`${name}.running`))
    spawn(process.execPath, [KEEPER, name, folder], { detached: true, stdio: 'ignore' }).unref();
  const file = join(folder, `${name}.json`);
  await waitUntil(`the shared ${name} has started`, () => existsSync(file), 55);
  const { url, error } = JSON.parse(readFileSync(file, 'utf8')) as { url?: string; error?: string };
  if (url === undefined) throw new Error(error);
  return url;
}
