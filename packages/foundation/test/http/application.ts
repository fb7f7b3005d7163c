import { afterAll, afterEach } from '@jest/globals';
import { HttpKernel, Router } from '@tenonjs/http';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { createApplication } from '../../src/index.js';

const folder = temporaryFolders(afterAll);
const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

/** A booted application in a folder of its own. `register` is its provider's, and also gets the router. */
export async function bootApplication({
  files = {},
  env = {},
  config = {},
  register = (_app, _router) => {},
} = {}) {
  const root = folder({ 'package.json': '{ "type": "module" }', ...files });
  const providers = [{ register: (app) => register(app, app.make(Router)) }];
  const app = await createApplication({ root, env: { LOG_CHANNEL: 'null', ...env }, config, providers });
  cleanUps.push(() => app.close());
  return app.boot();
}

export async function overSocket(app) {
  const server = await (await app.makeAsync(HttpKernel)).listen({ port: 0 });
  cleanUps.push(() => server.close({ deadline: 0 }));
  return Object.assign((path, init = {}) => fetch(server.url + path, init), { server });
}

export async function withoutSocket(app) {
  const kernel = await app.makeAsync(HttpKernel);
  return (path, init = {}) => kernel.fetch(new Request(`http://localhost${path}`, init));
}

export const transports = [
  ['over a socket', overSocket],
  ['without a socket', withoutSocket],
];
