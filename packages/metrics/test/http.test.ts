import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { createLivenessHandler, createMetricsHandler, createReadinessHandler } from '../src/http/index.js';
import { createHealth } from '../src/index.js';
import { memoryStore } from '../src/stores/memory.js';
import { coded, open } from './set-up.js';

const TOKEN = 'a-token-for-the-scraper';
const bearer = (token) => ({ authorization: `Bearer ${token}` });
const client =
  (handler) =>
  (path, init = {}) =>
    handler(new Request(`http://localhost${path}`, init));

function serve(options = {}, metricsOptions = {}) {
  const opened = open(metricsOptions);
  return { ...opened, ask: client(createMetricsHandler({ metrics: opened.metrics, ...options })) };
}

const statuses = (ask, headers = {}) =>
  Promise.all(
    ['', '/api', '/api/reset', '/system'].map(async (path) => {
      return (await ask(`/metrics${path}`, { headers, method: path === '/api/reset' ? 'POST' : 'GET' }))
        .status;
    }),
  );

describe('permissions', () => {
  test('everything is closed by default, and the token opens only the Prometheus text', async () => {
    expect(await statuses(serve().ask, bearer(''))).toEqual([401, 401, 401, 401]);
    expect(await statuses(serve({ token: TOKEN }).ask, bearer(`${TOKEN}x`))).toEqual([401, 401, 401, 401]);
    expect(await statuses(serve({ token: TOKEN }).ask, bearer(TOKEN))).toEqual([200, 401, 401, 401]);
    expect(await statuses(serve({ authorize: () => 'yes' }).ask)).toEqual([403, 403, 403, 403]);
    expect(() => serve({ token: 'short' })).toThrow(coded('E_OPTION_INVALID'));
  });

  test.each([
    ['system.metrics.view', [200, 200, 403, 403]],
    ['system.metrics.reset', [403, 403, 200, 403]],
    ['system.health.view', [403, 403, 403, 200]],
  ])('%s gives %j', async (granted, expected) => {
    const { ask } = serve({ authorize: (_request, ability) => ability === granted });
    expect(await statuses(ask, bearer('user'))).toEqual(expected);
  });

  test.each([true, false])('clients and custom metrics are for admins: %s', async (isAdmin) => {
    const authorize = (_request, ability) => isAdmin || ability !== 'system.metrics.admin';
    const { ask, hit, metrics } = serve({ authorize }, { rateLimiting: { defaultLimit: 1 } });
    hit({ ip: '10.0.0.9' });
    metrics.observe('revenue', 5);
    const [api, text] = [await (await ask('/metrics/api')).text(), await (await ask('/metrics')).text()];
    expect(JSON.parse(api)).toMatchObject({ success: true, data: { rate_limits: [{ limit: 1 }] } });
    expect([api.includes('10.0.0.9'), api.includes('revenue'), text.includes('revenue')]).toEqual([
      isAdmin,
      isAdmin,
      isAdmin,
    ]);
  });

  test.each([
    [{ cookie: 'session=1' }, 403],
    [{ cookie: 'session=1', 'content-type': 'application/json' }, 403],
    [{ authorization: 'Basic YTpi' }, 403],
    [{ cookie: 'session=1', 'x-requested-with': 'fetch', 'sec-fetch-site': 'same-site' }, 403],
    [{ cookie: 'session=1', 'x-requested-with': 'fetch', 'sec-fetch-site': 'same-origin' }, 200],
    [bearer('user'), 200],
  ])('a reset with %j answers %i', async (headers, status) => {
    const { ask, hit, metrics } = serve({ authorize: () => true });
    hit();
    expect((await ask('/metrics/api/reset', { method: 'POST', headers })).status).toBe(status);
    expect((await metrics.report()).requests.count).toBe(status === 200 ? 0 : 1);
  });
});

test('a wrong path, method or window, and a store that is down, each have their status', async () => {
  const { ask } = serve({ authorize: () => true, path: '/status' });
  const paths = ['/status/api/?window=1h', '/status/other', '/status/api/reset', '/status/api?window=soon'];
  expect(await Promise.all(paths.map(async (path) => (await ask(path)).status))).toEqual([
    200, 404, 405, 400,
  ]);

  const store = { ...memoryStore(), read: () => Promise.reject(new Error('db.internal is down')) };
  const down = await serve({ authorize: (_request, ability) => ability.endsWith('view') }, { store }).ask(
    '/metrics/api',
  );
  expect([down.status, await down.text()]).toEqual([503, expect.not.stringContaining('db.internal')]);
});

describe('the Prometheus text', () => {
  function busy() {
    const { metrics, hit } = open();
    const listeners = new Map();
    metrics.listen({ listen: (type, listener) => (listeners.set(type.name, listener), () => {}) });
    const job = { connection: 'database', queue: 'mail', durationMs: 40 };
    for (const name of ['JobProcessed', 'JobFailed', 'JobAttemptFailed']) listeners.get(name)(job);
    for (const name of ['CacheHit', 'CacheMissed']) listeners.get(name)({ store: 'file' });
    listeners.get('QueryExecuted')({ connection: 'sqlite', milliseconds: 2, error: new Error('no') });
    for (const milliseconds of [5, 5.1, 100, 250]) hit({ milliseconds });
    hit({ status: 500, milliseconds: 200_000 });
    hit({ route: '/a"b\\c\n# HELP forged\0\ud800' });
    metrics.increment('orders.placed', 2, { paymentMethod: 'card', le: 1, metric: 'x' });
    metrics.increment('orders.placed', 3, { payment_method: 'card', le: 1, metric: 'x', note: '' });
    metrics.gauge('wait_ms_total', -1.5);
    metrics.observe('sizeKb', 3, { quantile: 'high' });
    return metrics.prometheus();
  }

  test('has cumulative buckets, escaped labels and one line for each series', async () => {
    const orders = 'method="GET",route="/orders/:id"';
    expect((await busy()).split('\n')).toEqual(
      expect.arrayContaining([
        `tenon_http_requests_total{${orders},status="200"} 4`,
        `tenon_http_request_duration_seconds_bucket{${orders},le="0.005"} 1`,
        `tenon_http_request_duration_seconds_bucket{${orders},le="0.1"} 3`,
        `tenon_http_request_duration_seconds_bucket{${orders},le="100"} 4`,
        `tenon_http_request_duration_seconds_bucket{${orders},le="+Inf"} 5`,
        'tenon_http_requests_total{method="GET",route="/a\\"b\\\\c\uFFFD# HELP forged\uFFFD\uFFFD",status="200"} 1',
        'tenon_jobs_total{connection="database",outcome="retried",queue="mail"} 1',
        'tenon_job_duration_seconds_sum{connection="database",queue="mail"} 0.04',
        'tenon_query_failures_total{connection="sqlite"} 1',
        'tenon_cache_lookups_total{result="miss",store="file"} 1',
        'tenon_custom_total{label_le="1",label_metric="x",metric="orders.placed",payment_method="card"} 5',
        'tenon_custom_value{metric="wait_ms_total"} -1.5',
      ]),
    );
  });

  const promtool = (input) => spawnSync('promtool', ['check', 'metrics'], { input, encoding: 'utf8' });
  const isRequired = process.env.TENON_REQUIRE_SERVERS === '1';
  const isInstalled = process.env.PATH.split(delimiter).some((folder) =>
    existsSync(join(folder, 'promtool')),
  );

  const describeWithPromtool = isInstalled || isRequired ? describe : describe.skip;

  describeWithPromtool('with promtool (apt-get install prometheus)', () => {
    test('is accepted, whether busy or empty', async () => {
      for (const text of [await busy(), await open().metrics.prometheus()])
        expect(promtool(text)).toMatchObject({ status: 0, stdout: '', stderr: '' });
      expect(promtool('undocumented 1\n').status).not.toBe(0);
    });
  });
});

describe('health', () => {
  test('is degraded by a minor check and failing by a critical one, whose message stays private', async () => {
    const health = createHealth();
    const ask = client(createReadinessHandler(health));
    health.add('database', () => 'It answers.');
    health.add('mail', () => false, { critical: false });
    expect([(await ask('/')).status, (await health.check()).status]).toEqual([200, 'degraded']);

    health.add('database', () => Promise.reject(new Error('db.internal refused')));
    const answer = await ask('/');
    expect([answer.status, await answer.json()]).toEqual([
      503,
      {
        status: 'failing',
        checks: [
          { name: 'database', ok: false },
          { name: 'mail', ok: false },
        ],
      },
    ]);
    expect((await health.check()).checks[0].message).toBe('db.internal refused');
    expect((await client(createLivenessHandler())('/')).status).toBe(200);
  });

  test('aborts a check that hangs, and runs it once for callers that overlap', async () => {
    const health = createHealth();
    const signals = [];
    health.add('search', (signal) => new Promise(() => signals.push(signal)), { timeout: '10ms' });
    const [report] = await Promise.all([health.check(), health.check()]);
    expect(report.checks).toMatchObject([{ ok: false, message: 'search did not answer in 0.01s.' }]);
    expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
    await health.check();
    expect(signals).toHaveLength(2);
  });
});
