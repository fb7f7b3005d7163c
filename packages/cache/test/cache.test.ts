import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import { createCodec } from '@tenonjs/contracts/support';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import fc from 'fast-check';
import { fileDriver } from '../src/drivers/file.js';
import { keyvDriver } from '../src/drivers/keyv.js';
import { memoryDriver } from '../src/drivers/memory.js';
import { nullDriver } from '../src/drivers/null.js';
import { createCache } from '../src/index.js';
import { altered, coded, deferred, fixture, folder, keysIn, open } from './set-up.js';

describe('bad input', () => {
  test.each([
    ['E_OPTION_INVALID', () => createCache()],
    ['E_OPTION_INVALID', () => createCache({ driver: memoryDriver })],
    ['E_OPTION_UNKNOWN', () => createCache({ driver: memoryDriver(), ttl: 5 })],
    ['E_OPTION_INVALID', () => createCache({ driver: memoryDriver(), prefix: 5 })],
    ['E_OPTION_INVALID', () => createCache({ driver: memoryDriver(), lease: 0 })],
    ['E_OPTION_INVALID', () => createCache({ driver: memoryDriver(), clock: Date.now })],
    ['E_OPTION_INVALID', () => memoryDriver({ maxEntries: 0 })],
    ['E_OPTION_UNKNOWN', () => fileDriver({ path: 'cache' })],
    ['E_OPTION_INVALID', () => keyvDriver({ store: 'redis://' })],
  ])('a wrong option gives %s (%#)', (code, make) => {
    expect(make).toThrow(coded(code));
  });

  test.each([
    ['E_CACHE_KEY_INVALID', (cache) => cache.get(undefined)],
    ['E_CACHE_KEY_INVALID', (cache) => cache.put({}, 1)],
    ['E_CACHE_KEY_INVALID', (cache) => cache.put('half \ud83d', 1)],
    ['E_CACHE_KEY_INVALID', (cache) => cache.tags([undefined])],
    ['E_CACHE_KEY_INVALID', (cache) => cache.restoreLock('name')],
    ['E_OPTION_INVALID', (cache) => cache.tags([])],
    ['E_OPTION_INVALID', (cache) => cache.many('key')],
    ['E_OPTION_INVALID', (cache) => cache.putMany(new Map([['key', 1]]))],
    ['E_OPTION_INVALID', (cache) => cache.remember('key', () => 1)],
    ['E_OPTION_INVALID', (cache) => cache.flexible('key', [300, 30], () => 1)],
    ['E_OPTION_INVALID', (cache) => cache.flexible('key', 30, () => 1)],
    ['E_OPTION_INVALID', (cache) => cache.decrement('key', '1')],
    ['E_OPTION_INVALID', (cache) => cache.limiter.consume('key', NaN)],
    ['E_OPTION_INVALID', (cache) => cache.limiter.hit('key', 0)],
    ['E_INVALID_DURATION', (cache) => cache.put('key', 1, 'soon')],
    ['E_INVALID_DURATION', (cache) => cache.put('key', 1, new Date(NaN))],
    ['E_INVALID_DURATION', (cache) => cache.increment('key', 1, NaN)],
    ['E_INVALID_DURATION', (cache) => cache.remember('key', 'soon', () => 1)],
    ['E_CACHE_OVERFLOW', (cache) => cache.increment('key', 2 ** 53)],
    ['E_VALUE_UNSTORABLE', (cache) => cache.remember('key', 60, () => new URL('a:b'))],
  ])('a wrong call gives %s and stores nothing (%#)', async (code, call) => {
    const { cache } = open();
    await expect((async () => call(cache))()).rejects.toEqual(coded(code));
    expect(await cache.has('key')).toBe(false);
  });

  test('a refused increment does not disturb those that share its trip', async () => {
    const { cache } = open();
    const results = await Promise.allSettled([1, 1, 2 ** 53, 1].map((by) => cache.increment('count', by)));
    expect(results.map((result) => result.value ?? result.reason.code)).toEqual([
      1,
      2,
      'E_CACHE_OVERFLOW',
      3,
    ]);
  });
});

describe('the stored entry', () => {
  const records = JSON.parse(readFileSync(fixture('records-v1.json'), 'utf8'));
  const plant = (driver, key, text) => driver.put(key, { text, expiresAt: Infinity, isLock: false }, 0);

  test('of version 1 is read', async () => {
    const { cache, driver } = open(memoryDriver(), {
      prefix: 'my app',
      clock: { now: () => 1_800_000_000_000 },
    });
    for (const [key, text] of Object.entries(records)) await plant(driver, key, text);
    expect(await cache.many(['plain', 'rich', 'expired'])).toEqual({
      plain: { name: 'Ann' },
      rich: new Map([[1n, new Date(0)]]),
      expired: undefined,
    });
    expect(await cache.tags(['people', 'artists']).get('John')).toBe('sings');
    expect(await cache.restoreLock('import', 'worker-1').isOwnedByCurrentProcess()).toBe(true);
    expect(await cache.limiter.consume('login', 5)).toEqual({ allowed: true, remaining: 1, availableIn: 30 });
  });

  test.each([
    '{',
    'null',
    '{"v":2,"value":1}',
    '{"v":1}',
    '{"v":1,"value":1,"tags":[5]}',
    '{"v":1,"encoded":true,"value":{"$type":"Later"}}',
  ])('%s is a miss, and is replaced', async (text) => {
    const { cache, driver } = open();
    await plant(driver, '/cache:key', text);
    expect(await cache.get('key', 'miss')).toBe('miss');
    await cache.remember('key', 60, () => 'new');
    expect(await cache.get('key')).toBe('new');
  });

  test('holds any JSON value, whether it is copied or parsed', async () => {
    const caches = [false, true].map((serialize) => open(memoryDriver({ serialize })).cache);
    const property = fc.asyncProperty(fc.json(), async (json) => {
      for (const cache of caches) {
        await cache.put('key', JSON.parse(json));
        expect(JSON.stringify(await cache.get('key'))).toBe(json);
      }
    });
    await fc.assert(property, { seed: 4, numRuns: 200 });
  });

  test('passes through the codec that is given', async () => {
    const inner = createCodec();
    const codec = {
      encode: (value) => (value instanceof URL ? { url: value.href } : inner.encode(value)),
      decode: (encoded) => (encoded.url ? new URL(encoded.url) : inner.decode(encoded)),
    };
    const { cache } = open(memoryDriver(), { codec });
    await cache.put('key', new URL('a:b'));
    expect(await cache.get('key')).toBeInstanceOf(URL);
  });
});

describe('events', () => {
  const sink = (seen, listens) => ({ hasListeners: () => listens, emit: (event) => seen.push(event) });

  test('report hits, misses, writes and removals, with the store, the key and the tags', async () => {
    const seen = [];
    const { cache } = open(memoryDriver(), { name: 'main', prefix: 'app', events: sink(seen, true) });
    await cache.remember('a', 60, () => 1);
    await cache.many(['a', 'b']);
    await cache.tags(['y', 'x']).increment('c');
    await cache.forget('a');
    expect(
      seen.map((event) => `${event.constructor.eventName} ${event.store} ${event.key} ${event.tags}`),
    ).toEqual([
      'tenon.cache.missed main a ',
      'tenon.cache.written main a ',
      'tenon.cache.hit main a ',
      'tenon.cache.missed main b ',
      'tenon.cache.written main c x,y',
      'tenon.cache.forgotten main a ',
    ]);
  });

  test('are not built when nobody listens', async () => {
    const seen = [];
    await open(memoryDriver(), { events: sink(seen, false) }).cache.remember('a', 60, () => 1);
    expect(seen).toEqual([]);
  });
});

describe('remember and flexible', () => {
  test('a caller computes the value itself when another has hung for maxWait', async () => {
    const { cache, driver } = open(memoryDriver(), { maxWait: '30ms' });
    const { cache: other } = open(driver, { maxWait: '30ms' });
    const hang = deferred();
    const hung = ['a', 'b'].map((key) => cache.remember(key, 60, () => hang.promise));
    await sleep(0);
    expect([
      await cache.remember('a', 60, () => 'mine'),
      await other.remember('b', 60, () => 'mine'),
    ]).toEqual(['mine', 'mine']);
    hang.resolve('late');
    await Promise.all(hung);
  });

  test('those who wait for a computation that a flush overtakes get a new value', async () => {
    const { cache, driver } = open();
    const { cache: other } = open(driver);
    const slow = deferred();
    const first = cache.tags('tag').remember('key', 60, () => slow.promise);
    await sleep(0);
    const waiters = [cache, other].map((each) => each.tags('tag').remember('key', 60, () => 'new'));
    await sleep(0);
    await cache.tags('tag').flush();
    slow.resolve('old');
    expect(await Promise.all([first, ...waiters])).toEqual(['old', 'new', 'new']);
  });

  test('a tagged value is stored although its computation outlasts its time to live', async () => {
    const { cache, travel } = open(memoryDriver(), { lease: '30ms' });
    await cache.tags('tag').remember('key', 10, async () => {
      for (let step = 0; step < 3; step++) await sleep(30, travel(9));
      return 'slow';
    });
    expect(await cache.tags('tag').get('key')).toBe('slow');
  });

  test('a failed refresh is reported, and the stale value stays', async () => {
    const { cache, travel, errors } = open();
    await cache.flexible('key', [1, 60], () => 'first');
    travel(2);
    const failure = new Error('The API is down.');
    expect(await cache.flexible('key', [1, 60], () => Promise.reject(failure))).toBe('first');
    await waitUntil('it is reported', () => errors.length);
    expect([errors, await cache.get('key')]).toEqual([[failure], 'first']);
  });

  test("a refresh keeps the reader's request id, leaves its transaction, and ends before close does", async () => {
    const { cache, driver, clock, travel } = open();
    await cache.flexible('key', [1, 60], () => 'first');
    travel(2);
    const refresh = () => sleep(20, [currentContext().requestId, currentContext().transaction]);
    await withContext({ requestId: 'r1', transaction: {} }, () => cache.flexible('key', [1, 60], refresh));
    await cache.close();
    expect(await open(driver, { clock }).cache.get('key')).toEqual(['r1', undefined]);
    await expect(cache.get('key')).rejects.toEqual(coded('E_CACHE_CLOSED'));
  });
});

describe.each([
  ['memory', () => memoryDriver()],
  ['file', () => fileDriver({ dir: folder() })],
  ['Keyv', () => keyvDriver({ store: new Map() })],
])('room on %s', (_name, makeDriver) => {
  test('expired entries and the records of their tags go after a later write', async () => {
    const { cache, driver, travel } = open(makeDriver());
    for (let user = 0; user < 20; user++)
      await cache.tags(['users', `user:${user}`]).put(`key${user}`, 1, 60);
    await cache.put('short', 1, 60);
    await cache.put('long', 1, '1d');
    expect(await keysIn(driver, '/cache-tags')).toHaveLength(21);
    travel(3600);
    await cache.put('later', 1);
    const left = async () =>
      (
        await Promise.all(['/cache', '/cache-tags', '/cache-tagged'].map((space) => keysIn(driver, space)))
      ).flat();
    await waitUntil('they are swept', async () => (await left()).length === 2);
    expect(new Set(await left())).toEqual(new Set(['/cache:long', '/cache:later']));
  });

  test('entries without an expiry go after their tag is flushed', async () => {
    const { cache, driver } = open(makeDriver());
    await cache.tags(['a', 'b']).putMany({ one: 1, two: 2 });
    await cache.tags('b').forever('kept', 3);
    await cache.tags('a').flush();
    await waitUntil('they are swept', async () => (await keysIn(driver, '/cache-tagged')).length === 1);
    expect(await cache.tags('b').get('kept')).toBe(3);
  });
});

describe('the memory driver', () => {
  test('drops the least recently used entry, and never a lock', async () => {
    const { cache } = open(memoryDriver({ maxEntries: 2 }));
    await cache.lock('name').get();
    await cache.putMany({ a: 1, b: 2 });
    await cache.get('a');
    await cache.put('c', 3);
    expect([await cache.many(['a', 'b', 'c']), await cache.lock('name').get()]).toEqual([
      { a: 1, c: 3 },
      false,
    ]);
  });

  test('sets no room aside for entries that it does not hold', async () => {
    const { cache } = open(memoryDriver({ maxEntries: Number.MAX_SAFE_INTEGER }));
    await cache.put('key', 1);
    expect(await cache.get('key')).toBe(1);
  });

  test('keeps within its size, and refuses a value that could never fit', async () => {
    const { cache } = open(memoryDriver({ maxSize: 1000 }));
    await cache.putMany({ a: 'a'.repeat(600), b: 'b'.repeat(600) });
    await expect(cache.put('c', 'c'.repeat(1000))).rejects.toEqual(coded('E_CACHE_VALUE_TOO_LARGE'));
    expect([await cache.has('a'), await cache.has('b')]).toEqual([false, true]);
  });
});

test('the null driver keeps nothing, and refuses to lock or to limit', async () => {
  const { cache } = open(nullDriver());
  await cache.tags('tag').put('key', 1);
  await cache.put('key', 1);
  expect([await cache.get('key'), await cache.tags('tag').get('key'), await cache.add('key', 1)]).toEqual([
    undefined,
    undefined,
    true,
  ]);
  expect([await cache.increment('key', 2), await cache.tags('tag').increment('key', 2)]).toEqual([2, 2]);
  for (const value of [1, 2]) expect(await cache.tags('tag').remember('key', 60, () => value)).toBe(value);
  expect(() => cache.lock('name')).toThrow(coded('E_CACHE_NOT_ATOMIC'));
  await expect(cache.limiter.hit('key')).rejects.toEqual(coded('E_CACHE_NOT_ATOMIC'));
});

describe('a store that is not atomic', () => {
  test('does not undo a flush with a write that was under way', async () => {
    const inner = memoryDriver();
    let beforeTagWrite;
    const put = async (key, record) => {
      if (key.includes(':tag:')) await beforeTagWrite?.();
      await inner.put(key, record);
    };
    const { cache } = open(altered(inner, { swap: undefined, put }));
    const { cache: other } = open(altered(inner, { swap: undefined }));
    await cache.tags('tag').put('old', 1, 60);
    beforeTagWrite = () => ((beforeTagWrite = undefined), other.tags('tag').flush());
    await cache.tags('tag').put('new', 2, '1d');
    expect(await cache.tags('tag').many(['old', 'new'])).toEqual({ old: undefined, new: 2 });
  });

  test("reports a Keyv adapter's failure or silence, instead of a miss", async () => {
    for (const call of [() => Promise.reject(new Error('down')), () => new Promise(() => {})]) {
      const { cache } = open(
        keyvDriver({ store: { get: call, set: call, delete: call, clear: call }, timeout: '20ms' }),
      );
      await expect(cache.get('key')).rejects.toEqual(coded('E_CACHE_UNAVAILABLE'));
      await expect(cache.put('key', 1)).rejects.toEqual(coded('E_CACHE_UNAVAILABLE'));
    }
  });

  test("leaves other people's keys in a shared Map", async () => {
    const store = new Map([['theirs', 'not JSON']]);
    const { cache } = open(keyvDriver({ store }));
    await cache.put('key', 1);
    await cache.flush();
    expect([await cache.has('key'), store.get('theirs')]).toEqual([false, 'not JSON']);
  });

  test('reads what version 1 gave to Keyv', async () => {
    const store = new Map(Object.entries(JSON.parse(readFileSync(fixture('keyv-v1.json'), 'utf8'))));
    expect(await open(keyvDriver({ store }), { prefix: 'app' }).cache.get('greeting')).toBe('héllo');
  });
});
