import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { describeWithServer, startServer } from '@tenonjs/tooling/servers';
import { serverSettings } from '../../src/drivers/server/settings.js';
import { codeOf, connections, signal } from '../connections.js';

const { connect } = connections();
const HUNDRED_ROWS = Array.from({ length: 100 }, (_, n) => `select ${n} as n`).join(' union all ');

for (const [name, dialect, sessionId] of [
  ['mariadb', 'mysql', 'connection_id()'],
  ['postgres', 'postgres', 'pg_backend_pid()'],
] as const) {
  describeWithServer(describe, name)(`a ${name} server`, () => {
    let server;
    let db;
    const open = (options?, url = server.url) => connect({ dialect, url }, options);
    const session = async (connection) => (await connection.select(`select ${sessionId} as id`))[0].id;

    beforeAll(async () => {
      server = await startServer(name);
      db = open();
      await db.schema.create('notes', (table) => table.string('body'));
    });
    afterAll(() => server.close());

    test('the pool opens no more than its size, reuses them, and closes idle ones', async () => {
      const small = open({ pool: { max: 2, idleTimeout: '200ms' } });
      const used = new Set(await Promise.all(Array.from({ length: 20 }, () => session(small))));
      expect(used.size).toBeLessThanOrEqual(2);
      const listing = dialect === 'mysql' ? 'information_schema.processlist' : 'pg_stat_activity';
      await waitUntil(
        'they are closed',
        async () =>
          !(await db
            .table(listing)
            .whereIn(dialect === 'mysql' ? 'id' : 'pid', used)
            .exists()),
      );
    });

    test('a pool that stays in use gives a coded error, and recovers', async () => {
      const single = open({ pool: { max: 1, acquireTimeout: '50ms' } });
      expect(await codeOf(single.transaction(() => single.outsideTransaction(() => session(single))))).toBe(
        'E_POOL_TIMEOUT',
      );
      expect(await codeOf(session(single))).toBe('no error');
    });

    test('more transactions than the pool has connections can each query outside themselves', async () => {
      const small = open({ pool: { max: 3 } });
      const work = () => small.transaction(() => small.outsideTransaction(() => session(small)));
      expect(await Promise.all(Array.from({ length: 10 }, work))).toHaveLength(10);
    });

    test('a wrong password names the server and not the password', async () => {
      const error = await session(open({}, server.url.replace(/:\w+@/, ':hunter2@'))).catch(
        (caught) => caught,
      );
      expect(error).toMatchObject({
        code: 'E_DATABASE_UNREACHABLE',
        message: expect.stringContaining(`127.0.0.1:${server.port}`),
      });
      expect(error.message).not.toContain('hunter2');
    });

    test('asking for TLS never falls back on a plain connection', async () => {
      expect(await codeOf(session(open({}, `${server.url}?sslmode=verify-full`)))).toBe(
        'E_DATABASE_UNREACHABLE',
      );
    });

    test('the first write after a restart succeeds', async () => {
      await Promise.all([1, 2, 3].map(() => db.transaction(() => session(db))));
      await server.restart();
      await db.table('notes').insert({ body: 'restarted' });
      expect(await db.table('notes').pluck('body')).toEqual(['restarted']);
    });

    test('a crash fails the open transaction and the open stream, and the connection recovers', async () => {
      const [written, crashed] = [signal(), signal()];
      const calls = [];
      const transaction = db.transaction(async () => {
        db.afterCommit(() => calls.push('commit'));
        db.afterRollback(() => calls.push('rollback'));
        await db.table('notes').insert({ body: 'lost' }).then(written.send);
        await crashed.received;
      });
      const numbers =
        dialect === 'mysql'
          ? ['a', 'b', 'c', 'd'].map((alias) => db.raw(`(${HUNDRED_ROWS})`).as(alias))
          : db.raw('generate_series(1, 5000)').as('n');
      const stream = db.kysely.selectFrom(numbers).selectAll().stream(100);
      await Promise.all([written.received, stream.next()]);
      await server.crash();
      expect(await codeOf(session(db))).toBe('E_DATABASE_UNREACHABLE');
      crashed.send();
      expect([await codeOf(transaction), calls]).toEqual(['E_CONNECTION_LOST', ['rollback']]);
      expect(
        await codeOf(async () => {
          for await (const _ of stream);
        }),
      ).toBe('E_CONNECTION_LOST');
      await server.start();
      expect(await db.table('notes').where('body', 'lost').count()).toBe(0);
    });

    if (dialect !== 'postgres') return;

    test('a connection lost during the commit is told apart, and runs no callback', async () => {
      await db.statement(
        'create function die() returns trigger language plpgsql as $$ begin perform pg_terminate_backend(pg_backend_pid()), pg_sleep(5); return null; end $$',
      );
      await db.statement(
        'create constraint trigger die after insert on notes initially deferred for each row execute function die()',
      );
      const calls = [];
      const transaction = db.transaction(() => {
        db.afterCommit(() => calls.push('commit'));
        db.afterRollback(() => calls.push('rollback'));
        return db.table('notes').insert({ body: 'unknown' });
      });
      expect([await codeOf(transaction), calls]).toEqual(['E_COMMIT_UNKNOWN', []]);
    });
  });
}

describe('the settings of a server', () => {
  const settings = (options) =>
    serverSettings({ name: 'PostgreSQL', schemes: ['postgres'], port: 5432 }, options);

  test("a URL's parts are decoded, and win over the separate options", () => {
    expect(
      settings({
        url: 'postgres://a%40b:p%2Fw@[::1]/shop?sslmode=no-verify',
        host: 'other',
        port: '6000',
        database: 'other',
      }),
    ).toMatchObject({
      host: '::1',
      port: 6000,
      username: 'a@b',
      password: 'p/w',
      database: 'shop',
      ssl: { rejectUnauthorized: false },
    });
  });

  test.each([
    {},
    { url: 'mysql://u:hunter2@h/db' },
    { url: 'postgres://u:hunter2#x@h/db' },
    { url: 'postgres://u:12/hunter2@h/db' },
    { url: 'postgres://u:hunter2%@h/db' },
    { url: 'postgres://u:hunter2@h/db?sslmode=maybe' },
    { database: 'db', port: 70_000 },
    { database: 'db', pool: { max: 0 } },
    { database: 'db', password: 1234 },
  ])('%j is refused without showing the password', (options) => {
    expect(() => settings(options)).toThrow(
      expect.objectContaining({ code: 'E_OPTION_INVALID', message: expect.not.stringContaining('hunter2') }),
    );
  });
});
