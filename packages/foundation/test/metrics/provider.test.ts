import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import {
  Authenticator,
  CacheRepository,
  Database,
  Gate,
  Health,
  JobQueue,
  Logger,
  Metrics,
  MetricsReader,
  MetricsStore,
} from '@tenonjs/contracts';
import { HttpKernel } from '@tenonjs/http';
import { MetricsService } from '@tenonjs/metrics';
import { memoryStore } from '@tenonjs/metrics/memory';
import { Job } from '@tenonjs/queue';
import { freePort, waitUntil } from '@tenonjs/tooling/sandbox';
import { describeWithServer, sharedServer } from '@tenonjs/tooling/servers';
import { start } from './set-up.js';

const orders = (router) => router.get('/orders/:id', (ctx) => ctx.json({}));
const calls = async (app) =>
  (await app.make(MetricsReader).report()).endpoints.map(({ route, count }) => [route, count]);

test('labels are route templates, with one for all unmatched paths, and probes are left out', async () => {
  const { app, ask } = await start({ routes: orders });
  for (let at = 0; at < 30; at++)
    await Promise.all([ask(`/orders/${at}`), ask(`/scan/${at}`), ask(`/scan${at}`)]);
  await Promise.all([ask('/health/live'), ask('/metrics')]);
  expect(await calls(app)).toEqual([
    ['(unmatched)', 60],
    ['/orders/:id', 30],
  ]);
  expect(await app.make(MetricsService).prometheus()).not.toMatch(/scan|orders\/\d/);
  const storage = existsSync(app.storagePath()) ? readdirSync(app.storagePath()) : [];
  expect(storage.filter((name) => name !== 'logs')).toEqual([]);
});

test("a raw row has the request's id and address", async () => {
  const { app } = await start({ routes: orders });
  const server = await (await app.makeAsync(HttpKernel)).listen({ port: 0, host: '127.0.0.1' });
  const answer = await fetch(`${server.url}/orders/1`);
  await server.close({ deadline: 0 });
  const requestId = answer.headers.get('x-request-id');
  expect(await app.make(MetricsService).requests()).toMatchObject([{ ip: '127.0.0.1', requestId }]);
});

test('collect can count only marked routes, and leave some out', async () => {
  const { app, ask } = await start({
    config: { metrics: { collect: { requests: 'marked', except: ['/left-out'], queries: false } } },
    routes(router) {
      orders(router);
      for (const path of ['/marked', '/left-out'])
        router.get(path, (ctx) => ctx.json({})).middleware('metrics');
    },
  });
  for (const path of ['/orders/1', '/marked', '/left-out']) await ask(path);
  await app.make(Database).select('select 1');
  expect([await calls(app), (await app.make(MetricsReader).report()).queries]).toEqual([
    [['/marked', 1]],
    [],
  ]);
});

test('jobs, queries and cache lookups are counted', async () => {
  class Works extends Job {
    handle() {}
  }
  class Breaks extends Job {
    tries = 2;
    handle() {
      throw new Error('Broken.');
    }
  }
  const { app } = await start({ env: { CACHE_STORE: 'memory', QUEUE_CONNECTION: 'database' } });
  await app.command('migrate');
  await app.make(MetricsService).reset();
  const cache = app.make(CacheRepository);
  await cache.put('a', 1);
  for (const key of ['a', 'a', 'a', 'b']) await cache.get(key);
  await app.make(Database).select('select 1');
  await app
    .make(Database)
    .select('select * from nowhere')
    .catch(() => {});
  expect(await app.make(MetricsReader).report()).toMatchObject({
    queries: [{ connection: 'sqlite', count: 2, failed: 1 }],
    caches: [{ store: 'memory', hits: 3, misses: 1, hitRate: 75 }],
  });

  const queue = app.make(JobQueue);
  queue.register([Works, Breaks]);
  for (const job of [new Works(), new Works(), new Breaks()]) await queue.push(job);
  await app.command('queue:work', { stopWhenEmpty: true });
  const { queues, timeline } = await app.make(MetricsReader).report();
  expect(queues).toMatchObject([
    { connection: 'database', queue: 'default', processed: 2, retried: 1, failed: 1 },
  ]);
  expect(timeline.reduce((sum, point) => sum + point.jobsProcessed + 10 * point.jobsFailed, 0)).toBe(12);
});

test('a client near a throttle is reported', async () => {
  const routes = (router) => orders(router).middleware('throttle:5,1');
  const { app, ask } = await start({ env: { CACHE_STORE: 'memory' }, routes });
  const usageAfter = async (requests) => {
    for (let left = requests; left > 0; left--) await ask('/orders/1');
    return (await app.make(MetricsReader).report()).rateLimits.map(({ route, usage }) => [route, usage]);
  };
  expect([await usageAfter(3), await usageAfter(1), await usageAfter(2)]).toEqual([
    [],
    [['/orders/:id', 80]],
    [['/orders/:id', 100]],
  ]);
});

test('the variables reach the metrics', async () => {
  const env = {
    API_SLOW_THRESHOLD: '5',
    API_RATE_LIMIT_DEFAULT: '2',
    API_RATE_LIMIT_WINDOW: '1w',
    API_METRICS_SAMPLING_RATE: '0.5',
  };
  const metrics = (await start({ env })).app.make(MetricsService);
  for (const ip of ['::1', '::1'])
    metrics.recordRequest({ method: 'GET', route: '/a', status: 200, milliseconds: 6, ip });
  expect(await metrics.report()).toMatchObject({
    insights: ['Slow endpoint: GET /a (6ms)'],
    rateLimits: [{ limit: 2 }],
  });
  expect(await metrics.requests()).toHaveLength(1);
});

test.each([
  { API_METRICS_STORE: 'redis' },
  { API_METRICS_TTL: 'a month' },
  { API_METRICS_AGGREGATED_TTL: '0' },
  { API_METRICS_CACHE_TTL: '-1' },
  { API_METRICS_FLUSH_THRESHOLD: '0' },
  { API_METRICS_TOKEN: 'secret' },
  { API_METRICS_STORE: 'database', API_METRICS_CACHE_PREFIX: 'a; drop' },
])('%j stops the start', (env) => expect(start({ env })).rejects.toMatchObject({ code: 'E_OPTION_INVALID' }));

test('when they are off, recording code and health still work, and nothing is served', async () => {
  const routes = (router) => orders(router).middleware('metrics');
  const { app, ask } = await start({ env: { API_METRICS_ENABLED: 'false' }, routes });
  const answers = await Promise.all(['/orders/1', '/health/live', '/metrics'].map((path) => ask(path)));
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 404]);
  expect([app.has(MetricsReader), await app.make(Metrics).time('work', () => 7)]).toEqual([false, 7]);
});

test('a custom store is flushed at shutdown, and one that fails does not fail the shutdown', async () => {
  const store = memoryStore();
  for (const bound of [store, { ...store, write: () => Promise.reject(new Error('Down.')) }]) {
    const providers = [{ register: (app) => app.instance(MetricsStore, bound) }];
    const { app, ask } = await start({ env: { API_METRICS_STORE: 'custom' }, providers, routes: orders });
    await ask('/orders/1');
    await app.close();
  }
  expect(await store.requests(10)).toHaveLength(1);
});

describe('permissions', () => {
  async function guarded(env = {}) {
    const { app, ask } = await start({ env });
    const gate = await app.makeAsync(Gate);
    for (const ability of ['system.metrics.view', 'system.health.view'])
      gate.define(ability, (user) => user.id > 1);
    for (const ability of ['system.metrics.reset', 'system.metrics.admin'])
      gate.define(ability, (user) => user.id > 2);
    const authenticator = await app.makeAsync(Authenticator);
    const as = (id, abilities) => ({
      ...authenticator.headersActingAs({ id }, { guard: 'api', abilities }),
      'x-requested-with': 'test',
    });
    return { app, ask, as };
  }

  test("follow the gate and the token's abilities", async () => {
    const token = 'a-token-for-the-scraper';
    const { ask, as } = await guarded({ API_METRICS_TOKEN: token });
    const statuses = async (headers) => {
      const answers = ['', '/api', '/system'].map((path) => ask(`/metrics${path}`, { headers }));
      answers.push(ask('/metrics/api/reset', { headers, method: 'POST' }));
      return (await Promise.all(answers)).map(({ status }) => status);
    };
    expect(await statuses({})).toEqual([401, 401, 401, 401]);
    expect(await statuses({ authorization: `Bearer ${token}` })).toEqual([200, 401, 401, 401]);
    expect(await statuses(as(1))).toEqual([403, 403, 403, 403]);
    expect(await statuses(as(2))).toEqual([200, 200, 200, 403]);
    expect(await statuses(as(3))).toEqual([200, 200, 200, 200]);
    expect(await statuses(as(3, ['system.health.view']))).toEqual([403, 403, 200, 403]);
  });

  test('give less of the system to those who are not admins', async () => {
    const { app, ask, as } = await guarded();
    for (let line = 1; line <= 12; line++) app.make(Logger).info(`Line ${line}`, { note: 'context' });
    const system = async (id) => (await (await ask('/metrics/system', { headers: as(id) })).json()).data;
    await waitUntil(
      'the log is written',
      async () => (await system(3)).logs.recent_logs.recent_entries.length === 10,
    );
    const [user, admin] = [await system(2), await system(3)];
    expect(admin).toMatchObject({
      node: { version: process.versions.node, pid: process.pid },
      database: { total_size: expect.stringMatching(/B$/) },
      file_system: { storage_path: app.storagePath() },
      cache: { type: 'file', status: 'enabled' },
      extensions: { extensions: expect.arrayContaining(['MetricsServiceProvider']) },
    });
    expect(user.logs.recent_logs.recent_entries.map(({ message }) => message)).toEqual([
      'Line 10',
      'Line 11',
      'Line 12',
    ]);
    expect(JSON.stringify(user)).not.toMatch(/total_size|storage_path|"pid"|ServiceProvider|context/);
    expect(Object.keys(admin.cache)).toEqual(['type', 'status', 'hits', 'misses', 'hit_rate']);
  });

  describeWithServer(describe, 'redis')('with the cache on Redis', () => {
    test("give that server's memory and clients", async () => {
      const { ask, as } = await guarded({ CACHE_STORE: 'redis', REDIS_URL: await sharedServer('redis') });
      const { cache } = (await (await ask('/metrics/system', { headers: as(2) })).json()).data;
      expect(cache).toMatchObject({ type: 'redis', memory_usage: expect.stringMatching(/^[\d.]+ [KM]B$/) });
      expect(cache.connected_clients).toBeGreaterThan(0);
    });
  });
});

describe('health', () => {
  test("is served beside the application's own route, and stops being ready at shutdown", async () => {
    const { app, ask } = await start({ routes: (router) => router.get('/health', (ctx) => ctx.json('own')) });
    await app.command('migrate');
    expect(await (await ask('/health')).json()).toBe('own');
    expect(await (await ask('/health/ready')).json()).toEqual({
      status: 'ok',
      checks: ['database', 'queue', 'cache'].map((name) => ({ name, ok: true })),
    });
    let whileDraining;
    app.onDrain(async () => (whileDraining = await app.make(Health).check()));
    await app.close();
    expect(whileDraining.status).toBe('failing');
  });

  test('without its database the application is alive but not ready', async () => {
    const env = { DB_URL: `postgres://nobody@127.0.0.1:${await freePort()}/none` };
    const { ask } = await start({
      env,
      config: { metrics: { health: { live: '/up', checks: ['database'] } } },
    });
    expect([(await ask('/up')).status, (await ask('/health/ready')).status]).toEqual([200, 503]);
  });
});
