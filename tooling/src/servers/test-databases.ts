import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { temporaryFolders } from '../sandbox/index.js';
import { describeWithServer, type Describe } from './describe-with-server.js';
import { runOnMariadb } from './mariadb.js';
import { runOnPostgres } from './postgres.js';
import { sharedServer } from './shared-server.js';

export type Dialect = 'sqlite' | 'mysql' | 'postgres';

export interface TestDatabase {
  readonly dialect: Dialect;
  /** For SQLite, the path of its file. */
  readonly url: string;
  /** Points an application at it. */
  readonly env: Readonly<Record<string, string>>;
}

const SERVER_OF = { mysql: 'mariadb', postgres: 'postgres' } as const;

/** One suite for each dialect. Those whose server is not installed are skipped. */
export function describeEachDialect(describe: Describe, body: (dialect: Dialect) => void): void {
  describe('on sqlite', () => body('sqlite'));
  for (const dialect of ['mysql', 'postgres'] as const) {
    describeWithServer(describe, SERVER_OF[dialect])(`on ${dialect}`, () => body(dialect));
  }
}

/** Gives a function that makes an empty database on a shared server. Pass the runner's `afterAll`. */
export function testDatabases(
  afterAll: (cleanUp: () => Promise<void> | void) => void,
): (dialect: Dialect) => Promise<TestDatabase> {
  const makeFolder = temporaryFolders(afterAll);
  const drops: (() => Promise<unknown>)[] = [];
  afterAll(async () => {
    await Promise.all(drops.splice(0).map((drop) => drop()));
  });

  return async (dialect): Promise<TestDatabase> => {
    if (dialect === 'sqlite') {
      const url = join(makeFolder(), 'database.sqlite');
      return { dialect, url, env: { DB_CONNECTION: dialect, DB_DATABASE: url } };
    }
    const server = await sharedServer(SERVER_OF[dialect]);
    const name = `test_${randomBytes(8).toString('hex')}`;
    // Only PostgreSQL's are dropped: each takes 7 MB. On MariaDB a forgotten transaction would block that.
    if (dialect === 'mysql') await runOnMariadb(server, `create database ${name}`);
    else {
      await runOnPostgres(server, `create database ${name}`);
      drops.push(() => runOnPostgres(server, `drop database ${name} with (force)`));
    }
    const url = new URL(name, server).href;
    return { dialect, url, env: { DB_CONNECTION: dialect, DB_URL: url } };
  };
}
