import { existsSync, readFileSync } from 'node:fs';
import { afterAll, afterEach } from '@jest/globals';
import { createApplication } from '@tenonjs/foundation';
import { HttpKernel, Router } from '@tenonjs/http';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { testDatabases } from '@tenonjs/tooling/servers';

export const folder = temporaryFolders(afterAll);
export const emptyDatabase = testDatabases(afterAll);

const applications = [];
afterEach(() => Promise.all(applications.splice(0).map((app) => app.close())));

/** No query or request counts as slow unless a test says so. */
export async function open({
  env = {},
  config = {},
  routes = (_router, _app) => {},
  boot = (_app) => {},
} = {}) {
  const app = await createApplication({
    root: folder({ 'package.json': '{ "type": "module" }' }),
    env: { LOG_CHANNEL: 'file', SLOW_QUERY_THRESHOLD: '600000', SLOW_REQUEST_THRESHOLD: '600000', ...env },
    config,
    providers: [{ register: (self) => routes(self.make(Router), self), boot }],
  });
  applications.push(app);
  await app.boot();
  const file = app.storagePath('logs/app.log');
  const text = () => (existsSync(file) ? readFileSync(file, 'utf8') : '');
  return {
    app,
    text,
    lines: (type?) =>
      text()
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line))
        .filter((line) => type === undefined || line.type === type),
    request: async (path, init = {}) => {
      const response = await (
        await app.makeAsync(HttpKernel)
      ).fetch(new Request(`http://localhost${path}`, init));
      return {
        status: response.status,
        headers: response.headers,
        body: await response.text(),
        id: response.headers.get('x-request-id'),
      };
    },
  };
}
