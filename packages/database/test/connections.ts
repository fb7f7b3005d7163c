import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';
import { testDatabases } from '@tenonjs/tooling/servers';
import { mysqlDriver } from '../src/drivers/mysql.js';
import { postgresDriver } from '../src/drivers/postgres.js';
import { sqliteDriver } from '../src/drivers/sqlite.js';
import { createDatabase } from '../src/index.js';

/** Call it once in a test file. What it opens is closed when the file ends. */
export function connections() {
  const opened = [];
  afterAll(() => Promise.all(opened.map((db) => db.close())));
  const freshDatabase = testDatabases(afterAll);

  function connect({ dialect, url }, { events, name, onError, ...options } = {}) {
    const makeDriver = { sqlite: sqliteDriver, mysql: mysqlDriver, postgres: postgresDriver }[dialect];
    const driver = makeDriver({ [dialect === 'sqlite' ? 'filename' : 'url']: url, ...options });
    opened.push(createDatabase({ driver, events, name, onError }));
    return opened.at(-1);
  }

  return {
    freshDatabase,
    connect,
    open: async (dialect, options?) => connect(await freshDatabase(dialect), options),
  };
}

export function fixture(name) {
  return fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
}

/** The code of the error that `work` throws or rejects with. */
export async function codeOf(work) {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    return error.code ?? error;
  }
  return 'no error';
}

/** A promise that the test resolves itself. */
export function signal() {
  let send;
  const received = new Promise((resolve) => (send = resolve));
  return { send, received };
}
