import { readdirSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import * as contracts from '@tenonjs/contracts';
import { withContext } from '@tenonjs/contracts/context';
import { Database } from '@tenonjs/database';
import { createDispatcher } from '@tenonjs/events';
import { FrameworkLog, Logger, LogManager } from '@tenonjs/logging';
import { createFrameworkLog } from '@tenonjs/logging/framework';
import { column, model } from '@tenonjs/orm';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { emptyDatabase, open } from './set-up.js';

const { EventDispatcher, QueryExecuted, RequestFailed, RequestHandled, RequestRefused, ServerListening } =
  contracts;
const call = { method: 'GET', url: 'http://localhost/a', status: 503, attempts: 2, milliseconds: 9 };
const use = { rule: '60,1', client: 'user:1', route: '/a', limit: 60, remaining: 0, windowSeconds: 60 };
const PARTS = [
  ['LOG_FRAMEWORK_LIFECYCLE', 'lifecycle', new ServerListening('http://localhost')],
  [
    'LOG_FRAMEWORK_PROTOCOL_ERRORS',
    'protocol_error',
    new RequestRefused(400, 'E_JSON_MALFORMED', 'POST', '/a'),
  ],
  ['LOG_FRAMEWORK_AUTH_FAILURES', 'auth_failure', new contracts.AuthenticationFailed('api', 'expired')],
  ['LOG_FRAMEWORK_AUTH_FAILURES', 'auth_failure', new contracts.AuthorizationDenied('update', 1)],
  ['LOG_FRAMEWORK_RATE_LIMITS', 'rate_limit', new contracts.RateLimitExceeded(use, 3)],
  [
    'LOG_FRAMEWORK_DEPRECATIONS',
    'deprecation',
    new contracts.DeprecatedRouteUsed('GET', '/v1', { since: '2' }),
  ],
  ['LOG_SLOW_REQUESTS', 'slow_request', new RequestHandled('GET', '/a', '/a', 200, 600_000, 'r1')],
  ['LOG_SLOW_QUERIES', 'slow_query', new QueryExecuted('select 1', [], 6_000_000, 'sqlite')],
  [
    'LOG_HTTP_CLIENT_FAILURES',
    'http_client_failure',
    new contracts.OutgoingRequestFailed(call, 'server-error'),
  ],
  ['LOG_HTTP_CLIENT_SLOW', 'http_client_slow', new contracts.OutgoingRequestSlow(call, 5)],
];

async function typesWith(env) {
  const { app, lines } = await open({ env: { APP_ENV: 'local', ...env } });
  for (const [, , event] of PARTS) app.make(EventDispatcher).emit(event);
  return lines().map((line) => `${line.channel} ${line.type}`);
}

test.each([...new Set(PARTS.map(([variable]) => variable))])(
  '%s=false leaves out that part alone',
  async (name) => {
    const others = PARTS.filter(([variable]) => variable !== name);
    expect(await typesWith({ [name]: 'false' })).toEqual(
      others.map(([, type]) => `framework ${type as string}`),
    );
  },
);

test("the framework's log has a switch, a level and a channel of its own", async () => {
  expect(await typesWith({ FRAMEWORK_LOGGING_ENABLED: 'false' })).toEqual([]);
  expect(await typesWith({ APP_LOG_LEVEL: 'error' })).toEqual(['framework http_client_failure']);
  expect(await typesWith({ FRAMEWORK_LOG_LEVEL: 'error', FRAMEWORK_LOG_CHANNEL: 'error' })).toEqual([
    'error http_client_failure',
  ]);
  expect(await typesWith({ LOG_LEVEL: 'error', FRAMEWORK_LOG_LEVEL: 'info' })).toHaveLength(PARTS.length);
});

test('start and shutdown are logged at debug, and a driver that is added at boot still works', async () => {
  const env = { LOG_FRAMEWORK_LIFECYCLE: 'true', FRAMEWORK_LOG_LEVEL: 'debug' };
  const { app, lines } = await open({ env });
  await app.close();
  expect(lines().map((line) => line.message)).toEqual([
    expect.stringContaining('booting'),
    expect.stringContaining('shutting down'),
  ]);

  const late = await open({
    env: { ...env, LOG_CHANNEL: 'late' },
    config: { logging: { channels: { late: { driver: 'late' } } } },
    boot: (self) => void self.make(LogManager).extend('late', () => self.make(LogManager).driver('file')),
  });
  late.app.make(Logger).info('hello');
  expect(late.lines()).toMatchObject([{ message: 'hello' }]);
});

test('the default channel has a daily file, unless LOG_TO_FILE is false', async () => {
  const config = { logging: { channels: { console: { level: 'emergency' } } } };
  const { app } = await open({ env: { LOG_CHANNEL: '' }, config });
  app.make(Logger).info('hello');
  expect(readdirSync(app.storagePath('logs'))).toEqual([expect.stringMatching(/^app-\d{4}-\d\d-\d\d\.log$/)]);
  const without = await open({ env: { LOG_TO_FILE: 'false' } });
  expect(without.app.config.get('logging.channels.stack.channels')).toEqual(['console']);
});

test.each([
  [{ env: { FRAMEWORK_LOG_LEVEL: 'loud' } }, 'E_LOG_LEVEL_UNKNOWN'],
  [{ env: { SLOW_QUERY_THRESHOLD: '-1' } }, 'E_OPTION_INVALID'],
  [{ config: { logging: { framework: { slowQueries: { threshold_ms: 1 } } } } }, 'E_OPTION_UNKNOWN'],
])('a bad setting stops the boot (%#)', async (options, code) => {
  await expect(open(options)).rejects.toMatchObject({ code });
});

describe('without an application', () => {
  function listening(options = {}) {
    const [events, lines] = [createDispatcher(), []];
    const logger = { log: (level, message, context) => lines.push({ level, message, ...context }) };
    return { events, lines, framework: createFrameworkLog({ events, logger, ...options }) };
  }

  test('failures are logged unless they are switched off, and until it is closed', async () => {
    const error = new Error('no');
    const [on, off] = [listening(), listening({ exceptions: false })];
    for (const { events, framework } of [on, off]) {
      events.emit(new RequestFailed(error, 'GET', '/a', 'r1'));
      events.emit(new contracts.JobFailed({ jobId: 'j1' }, error));
      await framework.close();
      expect(events.listListeners()).toEqual([]);
    }
    expect(on.lines).toMatchObject([
      { level: 'error', path: '/a', error },
      { level: 'error', jobId: 'j1', error },
    ]);
    expect(off.lines).toEqual([]);
  });

  test("N+1 in a job is reported at the job's end, apart from the request that dispatched it", async () => {
    const { events, lines, framework } = listening({
      nPlusOne: { enabled: true, threshold: 3, window: '10m' },
    });
    const find = (id) =>
      events.emit(new QueryExecuted(`select * from users where id = ${id}`, [], 1, 'main'));
    withContext({ requestId: 'r1' }, () => [1, 2].forEach(find));
    withContext({ requestId: 'r1', log: { jobId: 'j1' } }, () => [3, 4, 5, 5].forEach(find));
    [6, 7, 8].forEach(find);
    expect(lines).toEqual([]);
    events.emit(new contracts.JobProcessed({ jobId: 'j1' }, 1));
    expect(lines).toMatchObject([{ sql: 'select * from users where id = ?', count: 4 }]);
    await framework.close();
    expect(lines).toHaveLength(1);
  });

  test("the time to connect does not make a connection's first query slow", async () => {
    const { events, lines, framework } = listening();
    for (const [milliseconds, connection] of [
      [300, 'a'],
      [199, 'a'],
      [200, 'a'],
      [2000, 'b'],
    ]) {
      events.emit(new QueryExecuted('select 1', [], milliseconds, connection));
    }
    expect(lines.map((line) => line.milliseconds)).toEqual([200, 2000]);
    await framework.close();
  });

  test('a flood of refused requests is rationed, and what was left out is counted', async () => {
    const { events, lines, framework } = listening();
    let sent = 0;
    const refuse = () => events.emit(new RequestRefused(404, 'E_ROUTE_NOT_FOUND', 'GET', `/${sent++}`));
    for (let count = 0; count < 500; count++) refuse();
    await waitUntil('the count is logged', () => {
      refuse();
      return lines.at(-1).suppressed > 0;
    });
    expect(lines.reduce((sum, line) => sum + 1 + (line.suppressed ?? 0), 0)).toBe(sent);
    await framework.close();
  });
});

describe('queries', () => {
  test('a slow one is logged without its values, unless they are asked for', async () => {
    for (const isAsked of [false, true]) {
      const { app, lines, text } = await open({
        env: { SLOW_QUERY_THRESHOLD: '0', LOG_QUERY_BINDINGS: `${isAsked}` },
      });
      await app.make(Database).select("select ? as a, 'inline' as b", ['bound']);
      expect(lines()).toMatchObject([
        { type: 'slow_query', connection: 'sqlite', milliseconds: expect.any(Number) },
      ]);
      expect([text().includes('bound'), text().includes('inline')]).toEqual([isAsked, isAsked]);
    }
  });

  test('statistics count them by type and by shape', async () => {
    const { app } = await open({ env: { LOG_QUERY_STATISTICS: 'true' } });
    const events = app.make(EventDispatcher);
    events.emit(new QueryExecuted('select * from a join b where c = 1', [], 2, 'sqlite'));
    events.emit(new QueryExecuted('select * from a join b where c = 2', [], 700_000, 'sqlite'));
    events.emit(new QueryExecuted('delete from a', [], 1, 'sqlite', new Error('no')));
    expect(app.make(FrameworkLog).queryStatistics()).toMatchObject({
      count: 3,
      failed: 1,
      slow: 1,
      byType: { select: { count: 2, milliseconds: 700_002, slowestMs: 700_000 }, delete: { failed: 1 } },
      costliest: [{ sql: 'select * from a join b where c = ?', count: 2, complexity: 2 }, { count: 1 }],
    });
    app.make(FrameworkLog).resetQueryStatistics();
    expect(app.make(FrameworkLog).queryStatistics().count).toBe(0);
    const { app: other } = await open();
    expect(() => other.make(FrameworkLog).queryStatistics()).toThrow('not being kept');
  });
});

class Post extends model('posts', { id: column.id(), author_id: column.integer() }) {}
class Author extends model('authors', { id: column.id() }) {
  get posts() {
    return this.hasMany(Post);
  }
}
const thisLine = () => /framework\.test\.ts:\d+/.exec(new Error().stack.split('\n')[2])[0];

describeEachDialect(describe, (dialect) => {
  test('N+1 is reported once with its query, count, line and fix, and its look-alikes are not', async () => {
    const places = [];
    const { app, request, lines } = await open({
      env: { ...(await emptyDatabase(dialect)).env, APP_ENV: 'local' },
      config: { logging: { framework: { nPlusOne: { window: '10m' } } } },
      routes(router, self) {
        router.get('/lazy', async () => {
          for (const author of await Author.all()) places.push(thisLine(), await author.posts);
        });
        router.get('/counts', async () => {
          const authors = await Author.all();
          places.push(thisLine(), await Promise.all(authors.map((author) => author.posts().count())));
        });
        router.get('/innocent/:id', async (ctx) => {
          const posts = () => self.make(Database).table('posts');
          await Author.query().with('posts').get();
          await posts().where('id', Number(ctx.params.id)).first();
          for (let step = 0; step < 8; step++) {
            await posts().where('author_id', 1).get();
            await Author.query()
              .whereIn('id', [1, step + 2])
              .where('id', '<', step + 3)
              .with('posts')
              .get();
            await posts().where('author_id', 1).where('id', '>', step).get();
            await posts()
              .whereIn('author_id', [step, step + 1])
              .get();
          }
        });
      },
    });
    const db = app.make(Database);
    await db.schema.create('authors', (table) => table.id());
    await db.schema.create('posts', (table) => [table.id(), table.integer('author_id')]);
    await db.table('authors').insert([1, 2, 3, 4, 5, 6, 7].map((id) => ({ id })));

    for (let id = 0; id < 6; id++) expect((await request(`/innocent/${id}`)).status).toBeLessThan(300);
    expect(lines()).toEqual([]);
    const { id } = await request('/lazy');
    await request('/counts');
    const [lazy, counts] = new Set(places.filter((place) => typeof place === 'string'));
    expect(lines()).toMatchObject([
      {
        type: 'n_plus_one',
        requestId: id,
        sql: expect.stringMatching(/^select .*posts.*author_id/),
        count: 7,
        caller: expect.stringContaining(lazy),
        fix: expect.stringMatching(/posts.*with\(\).*whereIn\('author_id'/),
      },
      { count: 7, caller: expect.stringContaining(counts), fix: expect.stringContaining('withCount') },
    ]);
  });
});

describe('request_logging', () => {
  async function logged(parameters, handler = async (ctx) => ({ token: 'hunter2', got: await ctx.input() })) {
    const opened = await open({
      routes: (router) => router.post('/reset/:token', handler).middleware(`request_logging${parameters}`),
    });
    const answer = await opened.request('/reset/hunter2?page=2&api_key=hunter2', {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: 'Bearer hunter2' },
      body: '{"name":"Ann","password":"hunter2"}',
    });
    const lines = opened.lines().filter((line) => line.channel === 'api');
    expect(JSON.stringify(lines)).not.toContain('hunter2');
    return { ...answer, lines };
  }

  test('logs both ways under the request id, with headers and no bodies', async () => {
    const { id, lines } = await logged('');
    expect(lines).toMatchObject([
      {
        level: 'info',
        message: 'HTTP request: POST /reset/Redacted',
        requestId: id,
        url: '/reset/Redacted?page=2&api_key=Redacted',
        headers: { authorization: '[Redacted]' },
      },
      { requestId: id, status: 200, milliseconds: expect.any(Number), memoryMb: expect.any(Number) },
    ]);
    expect(lines.map((line) => line.body)).toEqual([undefined, undefined]);
  });

  test('takes its mode, headers, bodies, level and threshold', async () => {
    const body = { name: 'Ann', password: '[Redacted]' };
    const { lines } = await logged(':both,false,true,notice');
    expect(lines).toMatchObject([{ level: 'notice', body }, { body: { token: '[Redacted]', got: body } }]);
    expect(lines.map((line) => line.headers)).toEqual([undefined, undefined]);
    expect((await logged(':request,true,false,info,600000')).lines).toMatchObject([{ type: 'http_request' }]);
    expect((await logged(':response,true,false,debug,0')).lines).toMatchObject([
      { level: 'warning', slow: true },
    ]);
    expect(await logged(':everything')).toMatchObject({ status: 500, lines: [] });
  });

  test('leaves the body to the handler, and logs a failure', async () => {
    const raw = await logged(':both,true,true', async (ctx) => {
      let size = 0;
      for await (const chunk of ctx.stream()) size += chunk.length;
      return { size };
    });
    expect(raw.body).toBe('{"size":35}');
    const failed = await logged(':response', () => Promise.reject(new Error('no')));
    expect(failed).toMatchObject({ status: 500, lines: [{ level: 'error', status: 500 }] });
  });
});
