import { describe, expect, test } from '@jest/globals';
import { createDashboard } from '../src/index.js';

const EVIL = `"'><script>alert(1)</script>`;
const NOW = new Date('2026-01-02T03:04:05Z');
const TABS = ['', '/requests', '/queues', '/batches', '/schedule', '/queries', '/logs'];
const timings = { count: 3, average: 2, p50: 2, p95: 1234, p99: 1300 };
const figures = { ...timings, errors: 1, serverErrors: 1, errorRate: 33.333 };
const line = { id: 1, time: NOW, level: 'error', channel: EVIL, message: EVIL, requestId: EVIL, jobId: EVIL };

/** Every text in every source is hostile. */
function setUp(overrides = {}) {
  const failed = [{ id: EVIL, name: EVIL, queue: EVIL, error: `${EVIL}\n${EVIL}`, failedAt: NOW }];
  const searches = [];
  const take = async (id) => failed[0]?.id === id && failed.splice(0).length > 0;
  const batch = {
    id: EVIL,
    name: EVIL,
    error: new Error(EVIL),
    totalJobs: 4,
    processedJobs: 1,
    failedJobs: 0,
  };
  const { handler } = createDashboard({
    authorize: () => true,
    title: EVIL,
    queues: {
      [EVIL]: {
        queues: async () => [EVIL],
        size: async () => ({ waiting: 1234, delayed: 0, running: 0 }),
        failed: async () => failed,
        retry: take,
        forget: take,
      },
    },
    bus: {
      batches: async () => [
        { ...batch, createdAt: NOW, progress: () => 25, cancelled: () => false, finished: () => false },
      ],
    },
    schedule: { tasks: async () => [{ name: EVIL, description: EVIL, expression: EVIL, timezone: EVIL }] },
    health: { check: async () => ({ checks: [{ name: EVIL, message: EVIL, ok: false, milliseconds: 1 }] }) },
    logs: {
      async search(query) {
        searches.push(query);
        const context = { sql: EVIL, caller: EVIL, fix: EVIL, [EVIL]: EVIL };
        return [7, 40].map((size) => ({ ...line, context: { ...context, count: size, milliseconds: size } }));
      },
    },
    metrics: {
      report: async () => ({
        stepMs: 60_000,
        requests: figures,
        timeline: [{ time: NOW, requests: figures, jobsProcessed: 0, jobsFailed: 0 }],
        endpoints: [{ ...figures, method: EVIL, route: EVIL }],
        queues: [],
        queries: [{ ...timings, connection: EVIL, failed: 0 }],
        caches: [{ store: EVIL, hits: 1, misses: 1, hitRate: 50 }],
        custom: [{ name: EVIL, labels: { [EVIL]: EVIL }, value: 1 }],
        rateLimits: [{ client: EVIL, route: EVIL, usage: 90, resetsAt: NOW }],
        alerts: [{ severity: 'high', message: EVIL, recommendation: EVIL }],
      }),
    },
    ...overrides,
  });
  const send = (path, init) => handler(new Request(`http://app.test/_tenon${path}`, init));
  const page = async (path) => (await send(path)).text();

  async function post(fields = {}, headers = {}) {
    const cookie = (await send('/queues')).headers.get('set-cookie').split(';')[0];
    const form = { token: cookie.split('=')[1], connection: EVIL, id: EVIL, action: 'retry', ...fields };
    return send('/failed-jobs', {
      method: 'POST',
      headers: { cookie, ...headers },
      body: new URLSearchParams(form),
    });
  }
  return { send, page, post, failed, searches };
}

describe('access', () => {
  test.each([[false], [undefined], ['yes'], [{}]])('a verdict of %j closes every path', async (verdict) => {
    const { send } = setUp({ authorize: async () => verdict });
    const answers = await Promise.all(
      [...TABS, '/live.js', '/failed-jobs', '/nothing'].map((path) => send(path)),
    );
    expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([403]));
  });

  test.each([
    [{}, 'E_OPTION_INVALID'],
    [{ authorize: () => true, path: '/' }, 'E_OPTION_INVALID'],
    [{ authorize: () => true, path: '/a; Domain=b' }, 'E_OPTION_INVALID'],
    [{ authorize: () => true, queue: {} }, 'E_OPTION_UNKNOWN'],
  ])('the options %j are refused', (options, code) => {
    expect(() => createDashboard(options)).toThrow(expect.objectContaining({ code }));
  });

  test('another site may link to it, but not read it', async () => {
    const from = (mode) => ({ headers: { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': mode } });
    const { send } = setUp();
    expect([(await send('', from('navigate'))).status, (await send('', from('cors'))).status]).toEqual([
      200, 403,
    ]);
  });

  test.each([
    ['GET', '/failed-jobs', 405, 'POST'],
    ['POST', '/queues', 405, 'GET, HEAD'],
    ['GET', '/queues/', 200, null],
    ['GET', 'x', 404, null],
    ['GET', '/..%2Fpackage.json', 404, null],
  ])('%s %s answers %d', async (method, path, status, allow) => {
    const response = await setUp().send(path, { method });
    expect([response.status, response.headers.get('allow')]).toEqual([status, allow]);
  });
});

describe('pages', () => {
  test.each(TABS)('on "%s" text stays text, and every panel is drawn', async (tab) => {
    const query = new URLSearchParams({ text: EVIL, requestId: EVIL, window: EVIL, level: EVIL, done: EVIL });
    const text = await setUp().page(`${tab}?${query}`);
    expect(text.split('<main>')[1]).toContain('&#34;&#39;&#62;&#60;script&#62;');
    expect(text).not.toMatch(/<script>|"'>|could not be read|undefined|NaN/);
  });

  test.each(TABS)('"%s" is drawn with no sources', async (tab) => {
    const { handler } = createDashboard({ authorize: () => true, path: '/ops/board' });
    const text = await (await handler(new Request(`http://app.test/ops/board${tab}`))).text();
    expect(text).toContain('class="note"');
    expect(text).not.toMatch(/could not be read|_tenon/);
  });

  test('a source that fails or hangs costs only its own panel', async () => {
    const text = await setUp({
      timeout: '20ms',
      health: { check: () => new Promise(() => {}) },
      metrics: { report: () => Promise.reject(new Error('The store is <down>.')) },
    }).page('');
    for (const part of ['within 20 ms', 'The store is &#60;down&#62;.', '1,234'])
      expect(text).toContain(part);
  });

  test('lines about one query are one row, with their worst figure', async () => {
    const slow = /id="slow-queries"[^]*?<\/section>/.exec(await setUp().page('/queries'))[0];
    expect([...slow.matchAll(/<td class="figure">(.*?)</g)].map((cell) => cell[1])).toEqual(['40 ms', '2']);
  });

  test('the search passes on what is usable, and drops the rest', async () => {
    const { page, searches } = setUp();
    await page('/logs?requestId=+abc+&text=a%00b&level=error&before=9');
    await page('/logs?requestId=&level=constructor&before=1e99');
    expect(searches).toEqual([
      { requestId: 'abc', text: 'ab', level: 'error', before: 9, limit: 100 },
      { limit: 100 },
    ]);
  });
});

describe('actions', () => {
  test.each(['retry', 'forget'])('%s takes the job, and says so when it is gone', async (action) => {
    const { post } = setUp();
    const places = [await post({ action }), await post({ action })].map(({ headers }) =>
      headers.get('location'),
    );
    expect(places).toEqual([`/_tenon/queues?done=${action}`, '/_tenon/queues?done=gone']);
  });

  test.each([
    [403, { token: '' }, {}],
    [403, { token: 'x'.repeat(43) }, {}],
    [403, { token: '' }, { cookie: '' }],
    [403, {}, { 'sec-fetch-site': 'same-site', 'sec-fetch-mode': 'navigate' }],
    [403, {}, { origin: 'http://other.test' }],
    [403, {}, { origin: 'null' }],
    [400, { action: 'failed' }, {}],
    [400, { connection: '__proto__' }, {}],
    [400, { id: '' }, {}],
    [413, { padding: 'x'.repeat(5000) }, {}],
  ])('a bad form gets %d, and changes nothing (%#)', async (status, fields, headers) => {
    const { post, failed } = setUp();
    expect([(await post(fields, headers)).status, failed.length]).toEqual([status, 1]);
  });
});
