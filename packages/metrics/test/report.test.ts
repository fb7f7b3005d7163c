import { describe, expect, test } from '@jest/globals';
import { memoryStore } from '../src/stores/memory.js';
import { coded, NOON, open } from './set-up.js';

const DAY = 24 * 60;

describe('requests', () => {
  test('an empty report has zeros and every step', async () => {
    const report = await open().metrics.report();
    const zeros = { count: 0, average: 0, p50: 0, p95: 0, p99: 0, errors: 0, serverErrors: 0, errorRate: 0 };
    expect(report).toMatchObject({ requests: zeros, stepMs: 60_000, endpoints: [], alerts: [] });
    expect(report.timeline).toHaveLength(60);
    expect(report.timeline.at(-1).time).toEqual(new Date(NOON));
  });

  test('the API report has totals, endpoints, categories and days', async () => {
    const { metrics, hit, travel } = open();
    hit({ route: '/api/users', milliseconds: 100 }, 3);
    travel(DAY);
    hit({ route: '/api/users', milliseconds: 200, status: 500 });
    metrics.recordMetricAsync({ endpoint: '/login', method: 'POST', response_time: 50, status_code: 422 });
    const report = await metrics.getApiMetrics();
    expect(report).toMatchObject({
      total_requests: 5,
      total_errors: 2,
      error_rate: 40,
      avg_response_time: 110,
      categories: ['Users', 'Login'],
      category_distribution: [
        { category: 'Users', count: 4 },
        { category: 'Login', count: 1 },
      ],
    });
    expect(report.endpoints[0]).toMatchObject({
      endpoint: '/api/users',
      method: 'GET',
      calls: 4,
      avgResponseTime: 125,
      errorRate: 25,
      lastCalled: '2030-06-16T12:00:00.000Z',
    });
    expect(report.requests_over_time.slice(-2)).toEqual([
      { date: '2030-06-15', count: 3 },
      { date: '2030-06-16', count: 2 },
    ]);
    expect((await metrics.report()).requests).toMatchObject({ count: 2, errors: 2, serverErrors: 1 });
  });

  test('the top endpoints are the five busiest', async () => {
    const { metrics, hit } = open();
    for (let calls = 1; calls <= 7; calls++) hit({ route: `/r${calls}` }, calls);
    expect((await metrics.getApiMetrics()).top_endpoints.map(({ calls }) => calls)).toEqual([7, 6, 5, 4, 3]);
  });

  test('a request counts at its own time, and as an error if it says so', async () => {
    const { metrics } = open();
    const timestamp = NOON / 1000 - 120;
    metrics.recordMetricAsync({
      endpoint: '/a',
      method: 'CUSTOM',
      response_time: 0,
      status_code: 200,
      is_error: true,
      timestamp,
      ip: '10.0.0.1',
    });
    const { timeline } = await metrics.report({ window: '3m' });
    expect(timeline.map(({ requests }) => requests.errors)).toEqual([1, 0, 0]);
    expect(await metrics.requests()).toMatchObject([
      { time: NOON - 120_000, method: 'CUSTOM', ip: '10.0.0.1' },
    ]);
  });

  test.each([1, 2, 3])('percentiles over processes and minutes are within 2%% (seed %i)', async (seed) => {
    let state = seed;
    const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
    const store = memoryStore();
    const [fast, slow] = [open({ store }), open({ store })];
    const all = [];
    for (let at = 0; at < 3000; at++) {
      const process = at % 10 === 0 ? slow : fast;
      all.push(process === slow ? 10 ** (2 + 3 * random()) : 10 ** (4 * random() - 2));
      process.hit({ milliseconds: all.at(-1), status: at % 7 ? 200 : 404 });
      if (at % 500 === 0) for (const each of [fast, slow]) each.travel(1);
    }
    await slow.metrics.flush();
    const { requests } = await fast.metrics.report();
    all.sort((a, b) => a - b);
    for (const percent of [50, 95, 99])
      expect(Math.abs(requests[`p${percent}`] / all[30 * percent - 1] - 1)).toBeLessThan(0.02);
  });

  test('sampling thins the raw rows, but neither the totals nor the server errors', async () => {
    const { metrics, hit } = open({ collection: { samplingRate: 0.1 } });
    hit({}, 1000);
    hit({ status: 500 }, 3);
    expect((await metrics.report()).requests.count).toBe(1003);
    expect(await metrics.requests({ limit: 1000 })).toHaveLength(103);
  });

  test('routes and methods have limits, past which they still count', async () => {
    const { metrics, hit } = open();
    hit({ route: undefined, method: 'BREW' });
    for (let at = 0; at < 1100; at++) hit({ route: `/orders/${at}` });
    const { endpoints, requests } = await metrics.report();
    expect([requests.count, endpoints.length]).toEqual([1101, 1001]);
    expect(endpoints.slice(0, 2)).toMatchObject([
      { route: '(other)', count: 101 },
      { route: '(unmatched)', method: 'OTHER' },
    ]);
  });

  test.each([
    [{}, '/api/users/:id', 'Users'],
    [{}, '/api', 'Api'],
    [{}, '/', 'Other'],
    [{}, '/:slug', 'Other'],
    [{ auto: false }, '/users', 'Other'],
    [{ custom: { '/api/auth/*': 'Authentication', '/api/*': 'API' } }, '/api/auth/login', 'Authentication'],
    [{ custom: { '/api/auth/*': 'Authentication', '/api/*': 'API' } }, '/api/authors', 'API'],
    [{ custom: { '/admin/*': 'Staff' } }, '/admin', 'Staff'],
    [{ custom: { '/*/reports/*/pdf': 'Files' } }, '/v1/reports/:id/pdf', 'Files'],
    [{ custom: { '/a.b': 'Dotted' } }, '/axb', 'Axb'],
  ])('with %j, %s is in %s', async (categorization, route, category) => {
    const { metrics, hit } = open({ categorization });
    hit({ route });
    expect((await metrics.report()).categories).toEqual([{ category, count: 1 }]);
  });
});

describe('advice', () => {
  function strained(performance) {
    const { metrics, hit } = open({ performance });
    hit({ route: '/slowish', milliseconds: 600 });
    hit({ route: '/slow', milliseconds: 1500 });
    hit({ route: '/busy' }, 10_001);
    hit({ route: '/broken', status: 500 }, 2000);
    return metrics.report();
  }

  test('names what is slow, failing or busy', async () => {
    const { insights, alerts } = await strained({
      monitors: { requests_per_minute: 100, avg_response_time: 100 },
    });
    expect(insights).toEqual([
      'High traffic: GET /busy (10001 calls)',
      'High error rate: GET /broken (100%)',
      'Slow endpoint: GET /slow (1500ms)',
      'Slow endpoint: GET /slowish (600ms)',
    ]);
    expect(alerts.map(({ type, message }) => [type, message])).toEqual([
      ['high_error_rate', '16.66% of requests failed.'],
      ['slow_endpoint', 'GET /slow takes 1500ms on average.'],
      ['threshold_exceeded', 'requests_per_minute is 203.44, above 100.'],
    ]);
  });

  test('follows its thresholds, and can be turned off', async () => {
    expect((await strained({ slowThresholdMs: 2000, errorThresholdPercent: 20 })).alerts).toEqual([]);
    expect(await strained({ enabled: false })).toMatchObject({ insights: [], alerts: [] });
  });

  test('a default limit shows the clients near it, until their window ends', async () => {
    const { metrics, hit, travel } = open({ rateLimiting: { defaultLimit: 10 } });
    hit({ ip: '10.0.0.1' }, 7);
    hit({ ip: '10.0.0.2' }, 8);
    hit({ ip: '10.0.0.3' }, 12);
    const { rate_limits, alerts } = await metrics.getApiMetrics();
    expect(rate_limits).toMatchObject([
      { ip: '10.0.0.3', remaining: 0, usage_percentage: 100 },
      {
        ip: '10.0.0.2',
        endpoint: '/orders/:id',
        remaining: 2,
        limit: 10,
        usage_percentage: 80,
        reset_time: '2030-06-15T12:01:00.000Z',
      },
    ]);
    expect(alerts).toMatchObject([{ type: 'rate_limit_critical' }]);
    travel(1);
    hit({ ip: '10.0.0.3' });
    expect((await metrics.report()).rateLimits).toEqual([]);
  });
});

describe('custom metrics', () => {
  test('add up over processes, and the latest gauge wins whoever flushes last', async () => {
    const store = memoryStore();
    const [first, second] = [open({ store }), open({ store })];
    first.metrics.increment('orders', 2, { plan: 'pro', paid: true });
    second.metrics.increment('orders', 1, { paid: true, plan: 'pro', coupon: undefined });
    first.metrics.gauge('seats', 5);
    second.travel(0.1);
    second.metrics.gauge('seats', 3);
    for (const value of [-20, 0, 50]) first.metrics.recordBusinessMetric('revenue', value, 'EUR');
    await second.metrics.flush();
    expect((await first.metrics.report()).custom).toMatchObject([
      { name: 'orders', kind: 'counter', labels: { paid: 'true', plan: 'pro' }, value: 3 },
      {
        name: 'revenue',
        kind: 'histogram',
        labels: { unit: 'EUR' },
        value: 30,
        count: 3,
        average: 10,
        p50: 0,
      },
      { name: 'seats', kind: 'gauge', value: 3 },
    ]);
  });

  test('time gives the result or the error, and checks its name before the work', async () => {
    const { metrics } = open();
    expect(await metrics.time('render', () => 7)).toBe(7);
    await expect(metrics.time('render', () => Promise.reject(new Error('no')))).rejects.toThrow('no');
    let hasRun = false;
    await expect(metrics.time('a b', () => (hasRun = true))).rejects.toEqual(coded('E_METRIC_INVALID'));
    expect([hasRun, (await metrics.report()).custom[0].count]).toEqual([false, 2]);
  });

  test('past the limits, labels overflow and names are dropped, with one warning each', async () => {
    const { metrics, errors } = open();
    for (let user = 0; user < 150; user++) metrics.increment('logins', 1, { user });
    for (let name = 0; name < 250; name++) metrics.increment(`n${name}`);
    const { custom } = await metrics.report();
    expect(custom).toHaveLength(101 + 199);
    expect(custom.find(({ labels }) => labels.overflow)).toMatchObject({ name: 'logins', value: 50 });
    expect(errors).toEqual([coded('E_METRIC_LIMIT'), coded('E_METRIC_LIMIT')]);
  });
});

describe('bad input', () => {
  test.each([
    ['a name with a space', ({ metrics }) => metrics.increment('a b')],
    ['a counter that falls', ({ metrics }) => metrics.increment('a', -1)],
    ['labels in place of the amount', ({ metrics }) => metrics.increment('a', { plan: 'pro' })],
    ['NaN', ({ metrics }) => metrics.observe('a', Number.NaN)],
    ['Infinity', ({ metrics }) => metrics.gauge('a', Infinity)],
    ['an object as a label', ({ metrics }) => metrics.gauge('a', 1, { user: {} })],
    ['__proto__ as a label', ({ metrics }) => metrics.gauge('a', 1, JSON.parse('{"__proto__":"x"}'))],
    ['one name of two kinds', ({ metrics }) => [metrics.gauge('a', 1), metrics.increment('a')]],
    ['a status as text', ({ hit }) => hit({ status: '200' })],
    ['a negative duration', ({ hit }) => hit({ milliseconds: -1 })],
    ['a route that is not text', ({ hit }) => hit({ route: /a/ })],
    ['a time in the wrong unit', ({ hit }) => hit({ time: new Date(NOON * 1000) })],
  ])('%s is refused', (_name, record) => {
    expect(() => record(open())).toThrow(coded('E_METRIC_INVALID'));
  });

  test.each([
    [{ collection: { samplingRate: 10 } }, 'E_OPTION_INVALID'],
    [{ collection: { flushThreshold: 0 } }, 'E_OPTION_INVALID'],
    [{ collection: { flush_threshold: 5 } }, 'E_OPTION_UNKNOWN'],
    [{ retention: { raw: 'a month' } }, 'E_OPTION_INVALID'],
    [{ performance: { monitors: { speed: 1 } } }, 'E_OPTION_UNKNOWN'],
    [{ categorization: { custom: ['/a'] } }, 'E_OPTION_INVALID'],
    [{ store: 'database' }, 'E_OPTION_INVALID'],
  ])('the options %j are refused', (options, code) => {
    expect(() => open(options)).toThrow(coded(code));
  });

  test.each([0, 'soon', '9999d'])('the window %j is refused', (window) =>
    expect(open().metrics.report({ window })).rejects.toEqual(coded('E_OPTION_INVALID')),
  );
});
