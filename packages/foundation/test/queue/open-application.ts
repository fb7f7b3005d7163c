import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';
import { createApplication } from '@tenonjs/foundation';
import { runNode, temporaryFolders } from '@tenonjs/tooling/sandbox';
import { afterTest } from './set-up.js';

export const folder = temporaryFolders(afterAll);
const root = fileURLToPath(new URL('fixtures/app', import.meta.url));
export const tenon = [fileURLToPath(new URL('../../bin/tenon.js', import.meta.url)), '--app', root];

export async function open({ migrate = true, env: extra = {}, ...options } = {}) {
  const env = {
    APP_ENV: 'local',
    STORAGE_PATH: folder(),
    LOG_CHANNEL: 'file',
    LOG_SLOW_QUERIES: 'false',
    ...extra,
  };
  const app = await createApplication({ root, env, ...options });
  afterTest(() => app.close());
  await app.boot();
  if (migrate) await app.command('migrate');
  return {
    app,
    env,
    run: (...args) => runNode([...tenon, ...args], { env }),
    logLines: () =>
      readFileSync(app.storagePath('logs/app.log'), 'utf8')
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line)),
  };
}
