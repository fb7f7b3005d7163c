import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { startServer, usesOracleMysql } from '@tenonjs/tooling/servers';
import { isLoopback } from '../../src/drivers/mysql/mysql-login.js';
import { connections } from '../connections.js';

const { connect } = connections();

test.each([
  ['127.0.0.1', true],
  ['127.8.0.2', true],
  ['::1', true],
  ['LocalHost', true],
  ['10.0.0.1', false],
  ['127.example.test', false],
  ['localhost.example.test', false],
])("MySQL's key may be fetched without TLS from %s: %s", (host, expected) => {
  expect(isLoopback(host)).toBe(expected);
});

(usesOracleMysql ? describe : describe.skip)("an account's first login to Oracle's MySQL", () => {
  let server;
  beforeAll(async () => {
    server = await startServer('mariadb');
  });
  afterAll(() => server.close());

  async function logIn(host, query = '') {
    const url = server.url;
    // The server then forgets who has logged in, as it does at a restart.
    await connect({ dialect: 'mysql', url }).statement('flush privileges');
    return connect({ dialect: 'mysql', url: url.replace('127.0.0.1', host) + query }).select('select 1 as n');
  }

  // The system resolves this to 127.0.0.1, and the driver takes it for the name of another machine.
  const ELSEWHERE = '127.1';

  test('needs no TLS on loopback', async () => {
    expect(await logIn('127.0.0.1')).toEqual([{ n: 1 }]);
  });

  test('is refused elsewhere, with a hint that works', async () => {
    await expect(logIn(ELSEWHERE)).rejects.toMatchObject({
      code: 'E_DATABASE_UNREACHABLE',
      message: expect.stringContaining('needs TLS'),
      hint: expect.stringContaining('?sslmode=no-verify'),
    });
    expect(await logIn(ELSEWHERE, '?sslmode=no-verify')).toEqual([{ n: 1 }]);
  });
});
