import { afterAll, afterEach } from '@jest/globals';
import { HttpKernel, Router } from '@tenonjs/http';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { testDatabases } from '@tenonjs/tooling/servers';
import { createApplication } from '@tenonjs/foundation';

export const folder = temporaryFolders(afterAll);
export const emptyDatabase = testDatabases(afterAll);

const started = [];
afterEach(() => Promise.all(started.splice(0).map((app) => app.close())));

export async function start({ env = {}, config = {}, providers = [], routes = (_router, _app) => {} } = {}) {
  const app = await createApplication({
    root: folder({ 'package.json': '{ "type": "module" }' }),
    env: { APP_ENV: 'local', APP_KEY: 'k'.repeat(32), LOG_CHANNEL: 'file', ...env },
    config,
    providers: [...providers, { boot: (booting) => routes(booting.make(Router), booting) }],
  });
  started.push(app);
  await app.boot();
  const ask = async (path, init = {}) =>
    (await app.makeAsync(HttpKernel)).fetch(new Request(`http://localhost${path}`, init));
  return { app, ask };
}
