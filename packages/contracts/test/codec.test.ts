import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createCodec } from '../src/support/index.js';

const codec = createCodec();
const roundTrip = (value) => codec.decode(JSON.parse(JSON.stringify(codec.encode(value))));
const nested = (depth) => (depth === 0 ? 1 : [nested(depth - 1)]);

const stored = JSON.parse(readFileSync(new URL('fixtures/codec-v1.json', import.meta.url), 'utf8'));
const storedValue = {
  text: 'Zoë \0 \ud800 🧾',
  list: [1, -2.5, true, null, undefined],
  missing: undefined,
  numbers: [NaN, Infinity, -Infinity, -0],
  big: -9007199254740993n,
  date: new Date('2024-02-29T12:30:45.678Z'),
  map: new Map([[1n, { a: 1 }]]),
  set: new Set(['a', 2]),
  buffer: Buffer.from([0, 255, 16]),
  bytes: new Uint8Array([1, 2, 3]),
  lookalike: { $type: 'Date', value: 'never' },
};

test('reads and writes the stored form of the first release', () => {
  expect(codec.decode(stored)).toStrictEqual(storedValue);
  expect(codec.encode(storedValue)).toEqual(stored);
});

test('any mix of the supported types comes back the same', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        fc.string({ unit: 'binary' }),
        fc.double(),
        fc.bigInt(),
        fc.constantFrom(null, undefined, true),
      ),
      fc.date({ noInvalidDate: true }),
      fc.uint8Array(),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
      fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 3 }).map((pairs) => new Map(pairs)),
      fc.dictionary(fc.constantFrom('$type', 'value', '__proto__', 'toJSON', 'a'), tie('value'), {
        noNullPrototype: true,
      }),
    ),
  }));
  fc.assert(
    fc.property(value, (original) => expect(roundTrip(original)).toEqual(original)),
    { seed: 7, numRuns: 500 },
  );
});

test('stores only the bytes of a view, not the memory behind it', () => {
  expect(roundTrip(Buffer.from('private public').subarray(8))).toEqual(Buffer.from('public'));
});

test('takes values from another realm', () => {
  const foreign = runInNewContext('({ at: new Date(5), ids: new Set([1]), list: [{}] })');
  expect(roundTrip(foreign)).toEqual({ at: new Date(5), ids: new Set([1]), list: [{}] });
});

test('a key named __proto__ stays a key', () => {
  const decoded = codec.decode(JSON.parse('{"__proto__":{"isAdmin":true}}'));
  expect(Object.keys(decoded)).toEqual(['__proto__']);
  expect(decoded.isAdmin).toBeUndefined();
});

class Money {}
class Registry extends Map {}
const circle = { inner: {} };
circle.inner.outer = circle;

test.each([
  [{ lines: [{ price: new Money() }] }, 'job.lines[0].price: it is an instance of Money'],
  [{ 'on done': () => {} }, 'job["on done"]: it is a function'],
  [new Map([['a', Symbol('a')]]), 'job.values()[0]: it is a symbol'],
  [new Map([[/a/, 1]]), 'job.keys()[0]: it is an instance of RegExp'],
  [new Set([1, Promise.resolve()]), 'job.values()[1]: it is an instance of Promise'],
  [{ known: new Registry() }, 'job.known: it is an instance of Registry'],
  [{ samples: new Float32Array(1) }, 'job.samples: it is an instance of Float32Array'],
  [{ at: new Date('never') }, 'job.at: it is an invalid date'],
  [{ [Symbol('a')]: 1 }, 'job: it has a symbol as a key'],
  [circle, 'job.inner.outer: it refers to an object that holds it'],
  [nested(101), 'it is over 100 levels deep'],
])('refuses what would not come back, with its path (%#)', (value, message) => {
  expect(() => codec.encode(value, 'job')).toThrow(
    expect.objectContaining({ code: 'E_VALUE_UNSTORABLE', message: expect.stringContaining(message) }),
  );
});

test('reads the deepest value that it writes, and an object that appears twice', () => {
  const shared = { a: 1 };
  expect(roundTrip([shared, shared])).toEqual([shared, shared]);
  expect(roundTrip(nested(100))).toEqual(nested(100));
});

test.each([
  { $type: 'Model', value: 'orders:1' },
  { $type: 'Date', value: 'never' },
  { $type: 'BigInt', value: '1.5' },
  { $type: 'Buffer', value: 'not base64!' },
  { $type: 'Map', value: [1] },
  { deep: nested(200) },
])('refuses stored data that it cannot have written (%#)', (data) => {
  expect(() => codec.decode(data)).toThrow(expect.objectContaining({ code: 'E_VALUE_UNREADABLE' }));
});
