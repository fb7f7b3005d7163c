import { fileURLToPath } from 'node:url';
import { afterAll, afterEach } from '@jest/globals';
import { EventDispatcher, ServerListening } from '@tenonjs/contracts';
import { startNode, temporaryFolders } from '@tenonjs/tooling/sandbox';
import { testDatabases } from '@tenonjs/tooling/servers';
import createApp from '../dist/bootstrap/app.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const bin = `${root}node_modules/@tenonjs/foundation/bin/tenon.js`;
const folder = temporaryFolders(afterAll);
const freshDatabase = testDatabases(afterAll);
const cleanUps = [];

afterEach(() => Promise.all(cleanUps.splice(0).map((cleanUp) => cleanUp())));

/** The built application on a database and storage of its own. Only `start` takes a process of its own. */
export async function installation(dialect = 'sqlite', settings = {}) {
  const storage = folder();
  const env = {
    ...(dialect === 'sqlite' ? { DB_CONNECTION: dialect } : (await freshDatabase(dialect)).env),
    APP_ENV: 'testing',
    APP_KEY: 'a key that is only for these tests',
    LOG_CHANNEL: 'file',
    STORAGE_PATH: storage,
    PORT: '0',
    ...settings,
  };

  async function open() {
    const app = await createApp({ env });
    cleanUps.push(() => app.close());
    return app;
  }

  /** Gives the last line that the command prints. */
  async function run(name, input) {
    const app = await open();
    const { output } = await app.command(name, input);
    await app.close();
    return output.trimEnd().split('\n').at(-1);
  }

  async function serve({ work = false } = {}) {
    const app = await open();
    const { url } = await new Promise((resolve, reject) => {
      app.make(EventDispatcher).listen(ServerListening, resolve);
      app.command('serve', { work }).catch(reject);
    });
    return { url, app };
  }

  function start(...args) {
    const process = startNode([bin, ...args], { cwd: root, env });
    cleanUps.push(() => process.stop('SIGKILL'));
    return process;
  }

  return { storage, open, run, serve, start };
}
