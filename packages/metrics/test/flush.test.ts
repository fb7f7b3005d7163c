import { readFileSync } from 'node:fs';
import { describe, expect, jest, test } from '@jest/globals';
import { metricsStoreSuite } from '@tenonjs/testing/suites';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { memoryStore } from '../src/stores/memory.js';
import { coded, open } from './set-up.js';

const DAY = 24 * 60;

/** A store whose writes fail `before` they are applied, or `after`, as when the answer to a commit is lost. */
function flaky() {
  const inner = memoryStore();
  const state = { fault: undefined, batches: [] };
  async function write(batch) {
    state.batches.push(batch);
    if (state.fault !== 'before') await inner.write(batch);
    if (state.fault) throw new Error('The connection was lost.');
  }
  return Object.assign(state, { store: { ...inner, write }, inner });
}

describe('the memory store', () => {
  const store = memoryStore();
  test.each(metricsStoreSuite(() => store))('$name', ({ run }) => expect(run()).resolves.toBeUndefined());

  test('fails the suite once it forgets its writers', async () => {
    const forgetful = { ...store, write: (batch) => store.write({ ...batch, writer: crypto.randomUUID() }) };
    const { run } = metricsStoreSuite(() => forgetful).find(({ name }) => name.includes('repeated batch'));
    await expect(run()).rejects.toEqual(coded('ERR_ASSERTION'));
  });
});

test('recording touches no store, and the threshold brings one batch', async () => {
  const { store, batches } = flaky();
  const { hit } = open({ store, collection: { flushInterval: '1h' } });
  hit({}, 500);
  expect(batches).toEqual([]);
  await waitUntil('a flush', () => batches.length > 0);
  expect(batches.map(({ requests, cells }) => [requests.length, cells.length])).toEqual([[500, 4]]);
});

test.each([
  ['a read', '1h', (metrics) => metrics.report()],
  ['closing', '1h', (metrics) => metrics.close()],
  ['the interval', '3s', () => {}],
])('with many series an early flush writes raw rows, and %s the totals', async (_, flushInterval, act) => {
  const { store, batches } = flaky();
  const { metrics, hit } = open({ store, collection: { flushInterval } });
  const hitAll = () => Array.from({ length: 1000 }, (_item, route) => hit({ route: `/${route}` }));
  const flushedAt = performance.now();
  hitAll();
  await metrics.flush();
  hitAll();
  // Stands still, so that however slow the machine, the next flush is an early one.
  const now = jest.spyOn(performance, 'now').mockReturnValue(flushedAt);
  await waitUntil('an early flush', () => batches.length > 1).finally(() => now.mockRestore());
  await act(metrics);
  await waitUntil('the totals', () => batches.length > 2);
  expect(batches.map(({ requests, cells }) => [requests.length, cells.length])).toEqual([
    [1000, 4000],
    [1000, 0],
    [0, 4000],
  ]);
});

test('below the threshold the interval flushes, and goes on trying through an outage that it reports once', async () => {
  const link = Object.assign(flaky(), { fault: 'before' });
  const { hit, errors } = open({ store: link.store, collection: { flushInterval: '5ms' } });
  hit();
  await waitUntil('three tries', () => link.batches.length >= 3);
  link.fault = undefined;
  await waitUntil('the write', async () => (await link.inner.requests(10)).length === 1);
  expect(errors).toEqual([coded('E_METRICS_UNAVAILABLE')]);
});

test.each(['before', 'after'])(
  'a flush that fails %s its commit loses nothing and counts nothing twice',
  async (fault) => {
    const link = Object.assign(flaky(), { fault });
    const { metrics, hit } = open({ store: link.store });
    for (const times of [3, 4]) {
      hit({}, times);
      await expect(metrics.flush()).rejects.toEqual(coded('E_METRICS_UNAVAILABLE'));
    }
    link.fault = undefined;
    expect([(await metrics.report()).requests.count, (await metrics.requests()).length]).toEqual([7, 7]);
  },
);

test('through a long outage the buffer is bounded, and the totals stay true', async () => {
  const link = Object.assign(flaky(), { fault: 'before' });
  const { metrics, hit, travel } = open({ store: link.store, collection: { maxBuffered: 10 } });
  for (let minute = 0; minute < 210; minute++, travel(1))
    for (let route = 0; route < 100; route++) hit({ route: `/r${route}` });
  await expect(metrics.flush()).rejects.toEqual(coded('E_METRICS_UNAVAILABLE'));
  link.fault = undefined;
  expect((await metrics.getApiMetrics()).total_requests).toBe(21_000);
  const { cells, requests } = link.batches.at(-1);
  expect([cells.filter(({ group }) => group === 'minute').length, requests.length]).toEqual([20_000, 10]);
});

test('a batch that is too old to be told from a repeat is given up, and said to be', async () => {
  const link = Object.assign(flaky(), { fault: 'before' });
  const { metrics, hit, travel, errors } = open({ store: link.store, collection: { retryFor: '1h' } });
  hit();
  await metrics.flush().catch(() => {});
  hit({}, 2);
  travel(61);
  link.fault = undefined;
  expect([(await metrics.getApiMetrics()).total_requests, errors]).toEqual([
    2,
    [coded('E_METRICS_BATCH_EXPIRED')],
  ]);
});

test('close flushes, closes the store and refuses later reads', async () => {
  const store = memoryStore();
  let closings = 0;
  const { metrics, hit } = open({ store: { ...store, close: async () => closings++ } });
  hit();
  await Promise.all([metrics.close(), metrics.close()]);
  expect([(await store.requests(10)).length, closings]).toEqual([1, 1]);
  await expect(metrics.report()).rejects.toEqual(coded('E_METRICS_CLOSED'));
});

test('reset removes what is stored and what waits', async () => {
  const { metrics, hit } = open();
  hit();
  await metrics.flushMetrics();
  hit();
  await metrics.resetApiMetrics();
  expect([(await metrics.getApiMetrics()).total_requests, await metrics.requests()]).toEqual([0, []]);
});

test('flushes prune minutes first, then raw rows, and days last', async () => {
  const store = memoryStore();
  const { metrics, hit, travel } = open({ store, retention: { raw: '7d', aggregated: '30d' } });
  async function oldRowsAfter(minutes) {
    travel(minutes);
    metrics.increment('ticks');
    await metrics.flush();
    const groups = await Promise.all(
      ['minute', 'hour', 'day', 'lifetime'].map((group) => store.read(group, 0)),
    );
    const counts = groups.map((texts) => texts.filter((text) => text.includes('/orders')).length);
    return [...counts, (await metrics.requests()).length];
  }
  hit();
  expect(await oldRowsAfter(179)).toEqual([1, 1, 1, 1, 1]);
  expect(await oldRowsAfter(DAY)).toEqual([0, 1, 1, 1, 1]);
  expect(await oldRowsAfter(7 * DAY)).toEqual([0, 0, 1, 1, 0]);
  expect(await oldRowsAfter(30 * DAY)).toEqual([0, 0, 0, 0, 0]);
});

test('a flood of clients near their limit does not grow the store', async () => {
  const store = memoryStore();
  const { metrics, hit } = open({ store, rateLimiting: { defaultLimit: 1 } });
  for (let wave = 0; wave < 3; wave++) {
    for (let client = 0; client < 250; client++) hit({ ip: `10.0.${wave}.${client}` });
    await metrics.flush();
  }
  expect([(await metrics.report()).rateLimits.length, (await store.read('limits', 0)).length]).toEqual([
    100, 1,
  ]);
});

async function storeHolding(cells) {
  const store = memoryStore();
  const stored = cells.map(({ text, ...cell }) => ({ ...cell, merge: () => text }));
  await store.write({
    writer: 'earlier',
    sequence: 1,
    time: 0,
    cells: stored,
    requests: [],
    keepRequests: 0,
  });
  return store;
}

const version1 = JSON.parse(readFileSync(new URL('fixtures/cells-v1.json', import.meta.url), 'utf8'));

test('cells of version 1 are read, and added to', async () => {
  const store = await storeHolding(version1);
  const { metrics, hit } = open({ store });
  hit();
  const report = await metrics.report();
  expect(report.requests).toMatchObject({ count: 4, average: 32.5, p50: 10, p99: expect.closeTo(99, -1) });
  expect(report.rateLimits).toMatchObject([{ client: 'user:7', usage: 90 }]);
  expect(await store.read('minute', 0)).toHaveLength(1);
});

test.each(['{', 'null', '{"version":1}', '{"version":2}'])(
  'the cell %s stops neither a flush nor a report',
  async (text) => {
    const cells = version1.map((cell) => ({ ...cell, text }));
    const { metrics, hit } = open({ store: await storeHolding(cells) });
    hit();
    expect(await metrics.report()).toMatchObject({ requests: { count: 1 }, rateLimits: [] });
  },
);
