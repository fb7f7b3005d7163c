import assert from 'node:assert/strict';
import type { MetricsBatch, MetricsCell, MetricsStore, RecordedRequest } from '@tenonjs/contracts';
import { closeAll } from '@tenonjs/contracts/support';
import type { SuiteCase } from '../suite-case.js';

/** Every call must reach the same data, as a second process would. The suite clears it, and closes what it is given. */
export type MetricsStoreFactory = () => MetricsStore | Promise<MetricsStore>;

interface Bench {
  readonly store: MetricsStore;
  /** Stands for another process. */
  readonly other: MetricsStore;
}

const NOW = Date.UTC(2040, 0, 1);

function batch(fields: Partial<MetricsBatch>): MetricsBatch {
  return {
    writer: crypto.randomUUID(),
    sequence: 1,
    time: NOW,
    cells: [],
    requests: [],
    keepRequests: 1000,
    ...fields,
  };
}

function counting(key: string, time = NOW, group = 'day'): MetricsCell {
  return { key, group, time, merge: (stored) => String(Number(stored ?? 0) + 1) };
}

function holding(text: string, time = NOW, group = 'day'): MetricsCell {
  return { key: text, group, time, merge: () => text };
}

function request(fields: Partial<RecordedRequest> = {}): RecordedRequest {
  const answer = { status: 200, milliseconds: 1.5, isError: false, ip: undefined, requestId: undefined };
  return { time: NOW, method: 'GET', route: '/orders/:id', ...answer, ...fields };
}

async function texts(store: MetricsStore, group = 'day', from = 0): Promise<string[]> {
  return [...(await store.read(group, from))].sort();
}

async function requestIds(store: MetricsStore, limit = 1000, route?: string): Promise<unknown[]> {
  return Array.from(await store.requests(limit, route), ({ requestId }) => requestId);
}

const cases: Readonly<Record<string, (bench: Bench) => Promise<void>>> = {
  async 'merges into what another process has written'({ store, other }) {
    await store.write(batch({ cells: [counting('a')] }));
    await other.write(batch({ cells: [counting('a'), counting('b')] }));
    assert.deepEqual(await texts(store), ['1', '2']);
  },

  async 'loses nothing when many write the same cells at once, in opposite orders'({ store, other }) {
    const cells = ['a', 'b', 'c'].map((key) => counting(key));
    const writes = Array.from({ length: 20 }, (_, at) =>
      (at % 2 ? store : other).write(
        batch({ cells: at % 4 < 2 ? cells : cells.toReversed(), requests: [request()] }),
      ),
    );
    await Promise.all(writes);
    assert.deepEqual(await texts(store), ['20', '20', '20']);
    assert.equal((await store.requests(100)).length, 20);
  },

  async 'applies a repeated batch once, even beside its first try or after a later batch'({ store, other }) {
    const first = batch({ cells: [counting('a')], requests: [request()] });
    await Promise.all([store.write(first), other.write(first)]);
    await store.write({ ...first, sequence: 2 });
    await store.write(first);
    assert.deepEqual(await texts(store), ['2']);
    assert.equal((await store.requests(100)).length, 2);
  },

  async 'applies nothing of a batch that fails half-way, and all of it when it is repeated'({ store }) {
    const cells = Array.from({ length: 700 }, (_, at) => counting(`cell ${at}`));
    const sound = batch({ cells, requests: [request()] });
    const broken: MetricsCell = { ...counting('last'), merge: () => assert.fail('The merge failed.') };
    await assert.rejects(store.write({ ...sound, cells: [...cells, broken] }));
    assert.deepEqual([await texts(store), await requestIds(store)], [[], []]);
    await store.write(sound);
    assert.deepEqual(
      await texts(store),
      cells.map(() => '1'),
    );
  },

  async 'tells apart keys that differ only in case, in spaces or at a far end'({ store }) {
    const long = 'k'.repeat(3000);
    const keys = [
      'a',
      'A',
      'a ',
      'á',
      '__proto__',
      "'; --",
      '?',
      '🪚',
      `${long}1`,
      `${long}2`,
      'x'.repeat(100_000),
    ];
    await store.write(batch({ cells: keys.map((key) => holding(key)) }));
    assert.deepEqual(await texts(store), keys.toSorted());
  },

  async 'reads one group from a time on, going by the last time that a cell was given'({ store }) {
    const cells = [
      holding('old', NOW - 1),
      holding('new'),
      holding('moved', 1),
      holding('hourly', NOW, 'hour'),
    ];
    await store.write(batch({ cells }));
    await store.write(batch({ cells: [holding('moved', NOW + 1)] }));
    assert.deepEqual(await texts(store, 'day', NOW), ['moved', 'new']);
  },

  async 'gives requests back as they were, the last written first'({ store, other }) {
    const plain = request();
    const full = request({
      route: "/🪚/'?",
      status: 503,
      milliseconds: 0.125,
      isError: true,
      ip: '::1',
      requestId: 'r',
    });
    await store.write(batch({ requests: [plain, full] }));
    const found = await other.requests(10);
    assert.deepEqual(
      Array.from(found, (row) => ({ ...row })),
      [full, plain],
    );
  },

  async 'finds requests by their exact route, up to a limit'({ store }) {
    const requests = ['/a', '/a', '/a', '/A'].map((route, at) => request({ route, requestId: `r${at}` }));
    await store.write(batch({ requests }));
    assert.deepEqual(await requestIds(store, 2, '/a'), ['r2', 'r1']);
  },

  async 'keeps only the last requests'({ store, other }) {
    const requests = Array.from({ length: 600 }, (_, at) => request({ requestId: `r${at}` }));
    await store.write(batch({ requests, keepRequests: 3 }));
    await other.write(batch({ requests: [request({ requestId: 'last' })], keepRequests: 3 }));
    assert.deepEqual(await requestIds(store), ['last', 'r599', 'r598']);
  },

  async 'prunes by time, and remembers a writer until its own cutoff'({ store }) {
    const cells = [holding('old', NOW - 1), holding('new'), counting('a', 1, 'hour')];
    const requests = [request({ time: NOW - 1 }), request({ requestId: 'new' })];
    const first = batch({ cells, requests });
    await store.write(first);
    await store.prune({ groups: { day: NOW }, requests: NOW, writers: NOW });
    await store.write(first);
    assert.deepEqual(
      [await texts(store), await texts(store, 'hour'), await requestIds(store)],
      [['new'], ['1'], ['new']],
    );
    await store.prune({ groups: {}, requests: 0, writers: NOW + 1 });
    await store.write(first);
    assert.deepEqual(await texts(store, 'hour'), ['2']);
  },

  async 'clears everything, and still skips a batch from before'({ store, other }) {
    const first = batch({ cells: [counting('a')], requests: [request()] });
    await store.write(first);
    await other.clear();
    await store.write(first);
    assert.deepEqual([await texts(store), await requestIds(store)], [[], []]);
  },
};

export function metricsStoreSuite(factory: MetricsStoreFactory): SuiteCase[] {
  return Object.entries(cases).map(([name, check]) => ({
    name,
    async run() {
      const stores: MetricsStore[] = [];
      try {
        while (stores.length < 2) stores.push(await factory());
        await stores[0]!.clear();
        await check({ store: stores[0]!, other: stores[1]! });
      } finally {
        await closeAll(stores.map((store) => () => store.close?.()));
      }
    },
  }));
}
