import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import * as contracts from '@tenonjs/contracts';
import { withContext } from '@tenonjs/contracts/context';
import { Database } from '@tenonjs/database';
import { createDispatcher } from '@tenonjs/events';
import { HttpClient } from '@tenonjs/http/client';
import { FrameworkLog, Logger, LogManager } from '@tenonjs/logging';
import { createFrameworkLog } from '@tenonjs/logging/framework';
import { column, model } from '@tenonjs/orm';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { emptyDatabase, open } from './set-up.js';

const { EventDispatcher, QueryExecuted, RequestFailed, RequestRefused, ServerListening } = contracts;

describe('each part', () => {
  // It answers late enough for the client's threshold of 1 ms.
  const upstream = createServer((_request, response) => setTimeout(() => response.writeHead(503).end(), 5));
  beforeAll(() => once(upstream.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => once(upstream.close(), 'close'));

  function routes(router, app) {
    const url = `http://127.0.0.1:${upstream.address().port}/stock?api_key=hunter2`;
    app.make(contracts.Gate).define('publish', () => false);
    router.post('/reset/:token', async (ctx) => Promise.reject(new Error((await ctx.input()).say)));
    router.get('/me', () => 'me').middleware('auth:api');
    router.get('/publish', () => app.make(contracts.Gate).authorize('publish'));
    router.get('/limited', () => 'ok').middleware('throttle:1,1');
    router.get('/v1', () => 'old').deprecated({ since: '2.0.0', replacement: '/v2' });
    router.get('/stock', async () => {
      await app.make(Database).select('select 1');
      return (await app.make(HttpClient).get(url, { retries: 0 })).status;
    });
  }

  /** Everything is slow here. Slow requests, of which there is one for each request, come last. */
  async function linesWith(env) {
    const slow = { SLOW_QUERY_THRESHOLD: '0', SLOW_REQUEST_THRESHOLD: '0', HTTP_CLIENT_SLOW_THRESHOLD: '1' };
    const { app, request, lines, text } = await open({
      env: { APP_ENV: 'local', CACHE_STORE: 'array', ...slow, ...env },
      routes,
    });
    const post = (body) => ({ method: 'POST', headers: { 'content-type': 'application/json' }, body });
    app.make(EventDispatcher).emit(new ServerListening('http://localhost'));
    await request('/reset/hunter2%2B%25', post('{"say":"no"}'));
    await request('/reset/hunter2', post('{'));
    await request('/me', { headers: { authorization: 'Bearer hunter2', 'user-agent': 'probe' } });
    for (const path of ['/publish', '/limited', '/limited', '/v1', '/stock']) await request(path);
    expect(text()).not.toContain('hunter2');
    return [...lines().filter(({ type }) => type !== 'slow_request'), ...lines('slow_request').slice(0, 1)];
  }
  const typesWith = async (env) => (await linesWith(env)).map((line) => `${line.channel} ${line.type}`);

  const url = expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+\/stock/);
  const requestId = expect.any(String);
  const PARTS = [
    ['LOG_FRAMEWORK_LIFECYCLE', { type: 'lifecycle', url: 'http://localhost' }],
    [
      'LOG_FRAMEWORK_EXCEPTIONS',
      { type: 'exception', requestId, path: '/reset/Redacted', error: { message: 'no' } },
    ],
    ['LOG_FRAMEWORK_PROTOCOL_ERRORS', { type: 'protocol_error', requestId, code: 'E_JSON_MALFORMED' }],
    ['LOG_FRAMEWORK_AUTH_FAILURES', { type: 'auth_failure', guard: 'api', path: '/me', userAgent: 'probe' }],
    ['LOG_FRAMEWORK_AUTH_FAILURES', { type: 'auth_failure', ability: 'publish', path: '/publish' }],
    ['LOG_FRAMEWORK_RATE_LIMITS', { type: 'rate_limit', route: '/limited', limit: 1, windowSeconds: 60 }],
    ['LOG_FRAMEWORK_DEPRECATIONS', { type: 'deprecation', route: '/v1', since: '2.0.0', replacement: '/v2' }],
    ['LOG_SLOW_QUERIES', { type: 'slow_query', requestId, sql: 'select ?' }],
    ['LOG_HTTP_CLIENT_FAILURES', { type: 'http_client_failure', requestId, url, status: 503 }],
    ['LOG_HTTP_CLIENT_SLOW', { type: 'http_client_slow', url, thresholdMs: 1 }],
    ['LOG_SLOW_REQUESTS', { type: 'slow_request', requestId, route: '/reset/:token', status: 500 }],
  ];

  test.each(['Nothing', ...new Set(PARTS.map(([variable]) => variable))])(
    '%s=false leaves out that part alone',
    async (name) => {
      const others = PARTS.filter(([variable]) => variable !== name);
      expect(await linesWith({ [name]: 'false' })).toMatchObject(others.map(([, line]) => line));
    },
  );

  test('follows the switch, the level and the channel of the whole', async () => {
    expect(await typesWith({ FRAMEWORK_LOGGING_ENABLED: 'false' })).toEqual([]);
    expect(await typesWith({ APP_LOG_LEVEL: 'error' })).toEqual([
      'framework exception',
      'framework http_client_failure',
    ]);
    expect(await typesWith({ FRAMEWORK_LOG_LEVEL: 'error', FRAMEWORK_LOG_CHANNEL: 'system' })).toEqual([
      'system exception',
      'system http_client_failure',
    ]);
    expect(await typesWith({ LOG_LEVEL: 'error', FRAMEWORK_LOG_LEVEL: 'info' })).toHaveLength(PARTS.length);
  });

  test('that goes by the speed of the machine is off in tests, unless it is asked for', async () => {
    const slowIn = async (env) => (await typesWith(env)).filter((type) => type.includes('slow'));
    expect(await slowIn({ APP_ENV: 'testing' })).toEqual([]);
    expect(await slowIn({ APP_ENV: 'testing', LOG_SLOW_QUERIES: 'true' })).toEqual(['framework slow_query']);
  });
});

test('a secret in a path is left out however it is encoded, and whatever names it', async () => {
  const { request, lines } = await open({
    env: { SLOW_REQUEST_THRESHOLD: '0' },
    config: { logging: { redact: ['iban'] } },
    routes(router) {
      router.get('/keys/:id/:key', () => 'ok');
      router.get('/banks/:iban', () => 'ok').middleware('request_logging:request');
    },
  });
  for (const path of ['/keys/7/a%2Fb%3D%25', '/keys/7/%2541', '/keys/7/e', '/banks/DE89'])
    await request(path);
  expect(lines('slow_request').map(({ path }) => path)).toEqual([
    ...Array(3).fill('/keys/7/Redacted'),
    '/banks/Redacted',
  ]);
  expect(JSON.stringify(lines())).not.toContain('DE89');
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

  test('a flood of lines that the level may drop does not push out graver ones', async () => {
    const { events, lines, framework } = listening();
    for (let count = 0; count < 500; count++)
      events.emit(new contracts.AuthenticationFailed('api', 'missing'));
    events.emit(new contracts.AuthenticationFailed('api', 'invalid'));
    expect(lines.at(-1)).toMatchObject({ level: 'warning', reason: 'invalid', suppressed: undefined });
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
      { count: 7, fix: expect.stringContaining('withCount') },
    ]);
    expect(lines()[1].caller.split('/').pop()).toBe(counts);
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

  test("logs the answer's headers however they were set, and sends each once", async () => {
    const { headers, lines } = await logged(':response,true,true', (ctx) => {
      ctx.setHeader('X-Plan', 'pro');
      ctx.setCookie('a', 'hunter2');
      return new Response('page', { headers: { etag: '"1"', 'set-cookie': 'b=hunter2' } });
    });
    expect(lines).toMatchObject([
      { headers: { 'x-plan': 'pro', etag: '"1"', 'set-cookie': '[Redacted]' }, body: '[Stream]' },
    ]);
    expect(headers.getSetCookie()).toHaveLength(2);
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
