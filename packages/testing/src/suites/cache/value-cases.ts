import assert from 'node:assert/strict';
import type { CacheCases } from './cache-case.js';

const AWKWARD_TEXT = 'nul\0 line\r\n "\'\\ %_? 😀 \ud83d';

function values(): unknown[] {
  const bytes = [Buffer.from([0, 255]), new Uint8Array([1, 2])];
  const nested = new Map<unknown, unknown>([[new Date(5), new Set([1n, { list: [undefined] }])]]);
  const lookalikes = [
    { $type: 'Date', value: 'no' },
    JSON.parse('{"__proto__":{"a":1}}') as unknown,
    '5',
    'null',
  ];
  return [null, false, 0, -0, NaN, '', AWKWARD_TEXT, 2n ** 80n, new Date(0), nested, ...bytes, ...lookalikes];
}

export const valueCases: CacheCases = {
  async 'changes a key in the order of the calls, even when they are not awaited'({ cache }) {
    await cache.put('key', 'old');
    await Promise.all([cache.forget('key'), cache.put('key', 'first'), cache.put('key', 'last')]);
    assert.equal(await cache.get('key'), 'last');
    const [, pulled] = await Promise.all([cache.put('key', 'new'), cache.pull('key')]);
    assert.deepEqual([pulled, await cache.has('key')], ['new', false]);
  },

  async 'gives back null, false, 0, Date, Map, Set, BigInt and bytes as they went in'({ cache, other }) {
    for (const [index, value] of values().entries()) {
      await cache.put(`key${index}`, value, 60);
      assert.deepEqual(await other.get(`key${index}`, 'a miss'), value);
      assert.equal(await other.has(`key${index}`), true);
    }
  },

  async 'keeps a value of a megabyte whole'({ cache }) {
    const large = 'é'.repeat(2 ** 19);
    await cache.put('large', large, 60);
    assert.ok((await cache.get('large')) === large, 'The large value came back changed.');
  },

  async 'is not changed through an object that it was given or gave'({ cache }) {
    for (const extra of [1, new Date(0)]) {
      const given = { list: [{ n: 1 }], extra };
      await cache.put('key', given, 60);
      given.list[0]!.n = 2;
      (await cache.get<typeof given>('key'))!.list[0]!.n = 3;
      (await cache.many<typeof given>(['key'])).key!.list.pop();
      assert.deepEqual(await cache.get('key'), { list: [{ n: 1 }], extra });
    }
  },

  async 'gives the fallback on a miss, and calls one only then'({ cache }) {
    assert.equal(await cache.get('key'), undefined);
    assert.equal(await cache.get('key', 'fallback'), 'fallback');
    assert.equal(await cache.get('key', async () => 'computed'), 'computed');
    assert.equal(await cache.missing('key'), true);
    await cache.forever('key', 'stored');
    assert.equal(await cache.get<string>('key', () => assert.fail('The fallback was called.')), 'stored');
  },

  async 'tells apart keys that differ only in case, spaces, accents or their far end'({ cache }) {
    const long = 'k'.repeat(10_000);
    const keys = [
      'a',
      'A',
      'a ',
      'á',
      'a\u0301',
      'a\0',
      '',
      '../a',
      'a:b',
      '*',
      '__proto__',
      '😀',
      '😁',
      `${long}1`,
      `${long}2`,
    ];
    const written = Object.fromEntries(keys.map((key, index) => [key, index]));
    await cache.putMany(written, 60);
    assert.deepEqual(await cache.many([...keys, 'absent']), { ...written, absent: undefined });
    for (const [index, key] of keys.entries()) assert.equal(await cache.get(key), index);
  },

  async 'ends an entry at its duration or date, and keeps one without either'({ cache, clock, travel }) {
    await cache.put('seconds', 1, 90.5);
    await cache.put('text', 2, '2m');
    await cache.put('date', 3, new Date(clock.now() + 180_000));
    await cache.put('rewritten', 0, 60);
    await cache.forever('rewritten', 4);
    const left = async (): Promise<unknown[]> =>
      Object.values(await cache.many(['seconds', 'text', 'date', 'rewritten'])).filter(Boolean);
    for (const [seconds, expected] of [
      [90, [1, 2, 3, 4]],
      [0.5, [2, 3, 4]],
      [30, [3, 4]],
      [60, [4]],
      [1e9, [4]],
    ] as const) {
      travel(seconds);
      assert.deepEqual(await left(), expected);
    }
    // A write may start a sweep, which must spare what has not expired.
    await cache.put('later', 1, 60);
    assert.equal(await cache.get('rewritten'), 4);
  },

  async 'forgets a key that is put with a time that has passed'({ cache, clock }) {
    for (const ttl of [0, -5, new Date(clock.now() - 1)]) {
      await cache.forever('key', 'old');
      assert.equal(await cache.put('key', 'new', ttl), false);
      assert.equal(await cache.has('key'), false);
    }
  },

  async 'forgets and pulls a key once'({ cache, other }) {
    await cache.putMany({ forgotten: 1, pulled: 2, kept: 3 }, 60);
    assert.deepEqual([await other.forget('forgotten'), await cache.forget('forgotten')], [true, false]);
    assert.deepEqual([await other.pull('pulled'), await cache.pull('pulled', 'gone')], [2, 'gone']);
    assert.equal(await cache.get('kept'), 3);
  },

  async 'writes nothing when one of several values cannot be stored'({ cache }) {
    await assert.rejects(cache.putMany({ good: 1, bad: () => {} }), { code: 'E_VALUE_UNSTORABLE' });
    assert.equal(await cache.has('good'), false);
  },

  async 'flushes its own keys only, beside prefixes that extend it or look like patterns'({ open }) {
    const suffixes = [
      'app',
      'app2',
      'APP',
      'app:x',
      'app/cache',
      'app*',
      'ap?',
      'a[p]p',
      'ap_',
      'app%',
      'app\\',
    ];
    const caches = [];
    for (const suffix of suffixes) caches.push(await open(suffix));
    for (const cache of caches) await cache.put('key', cache.getPrefix(), 60);
    // From both ends, so that the short prefix and the patterns each have others to harm.
    for (let cache = caches.shift(); cache; cache = caches.pop()) {
      await cache.flush();
      assert.equal(await cache.has('key'), false);
      for (const kept of caches) assert.equal(await kept.get('key'), kept.getPrefix());
    }
  },
};
