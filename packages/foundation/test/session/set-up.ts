import { afterAll, afterEach, expect } from '@jest/globals';
import { HttpKernel } from '@tenonjs/contracts';
import { createApplication } from '@tenonjs/foundation';
import { Router } from '@tenonjs/http';
import { temporaryFolders } from '@tenonjs/tooling/sandbox';
import { testDatabases } from '@tenonjs/tooling/servers';

export const KEY = 'a-key-for-tests-that-is-long-enough';
export const coded = (code) => expect.objectContaining({ code });
export const folder = temporaryFolders(afterAll);
export const emptyDatabase = testDatabases(afterAll);

export const opened = [];
afterEach(async () => {
  while (opened.length > 0) await opened.pop().close();
});

/** An application with these routes, and a way to make visitors who each keep their cookie. */
export async function serve(
  routes,
  { env = {}, root = folder({ 'package.json': '{ "type": "module" }' }), ...options } = {},
) {
  const app = await createApplication({
    root,
    env: { APP_ENV: 'testing', APP_KEY: KEY, LOG_LEVEL: 'critical', HASH_COST: '1', ...env },
    ...options,
  });
  opened.push(app);
  await app.boot();
  routes(app.make(Router), app);

  function visitor(cookie = '') {
    const self = {
      cookie,
      async send(path, { headers, ...init } = {}) {
        const kernel = await app.makeAsync(HttpKernel);
        const response = await kernel.fetch(
          new Request(`http://app.test${path}`, { ...init, headers: { cookie: self.cookie, ...headers } }),
        );
        self.cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? self.cookie;
        return response;
      },
      json: async (path, init?) => (await self.send(path, init)).json(),
      /** Needs a route `/token` that answers with the CSRF token. */
      async submit(path, fields = {}, headers = {}) {
        const _token = await (await self.send('/token')).text();
        return self.send(path, { method: 'POST', headers, body: new URLSearchParams({ _token, ...fields }) });
      },
    };
    return self;
  }
  return { app, root, visitor };
}
