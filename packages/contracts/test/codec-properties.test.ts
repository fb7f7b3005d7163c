import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createAsyncCodec, createCodec } from '../src/support/codec.js';

const TYPES = [
  'Undefined',
  'Number',
  'BigInt',
  'Date',
  'Buffer',
  'Uint8Array',
  'Set',
  'Map',
  'Object',
  'Other',
];
const key = fc.constantFrom('a', '__proto__', 'toString', 'valueOf', 'then', 'value', '$type');
const { stored } = fc.letrec((tie) => ({
  stored: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, true, 1, '', '-0', '12', 'AA==', '2024-02-29', '__proto__'),
    fc.array(tie('stored'), { maxLength: 3 }),
    fc.dictionary(key, tie('stored'), { maxKeys: 3, noNullPrototype: true }),
    fc.record({ $type: fc.constantFrom(...TYPES), value: tie('stored') }),
    fc.record({
      $type: fc.constantFrom('Map', 'Object'),
      value: fc.array(fc.tuple(tie('stored'), tie('stored')), { maxLength: 2 }),
    }),
  ),
}));

test.each([
  ['the codec', createCodec()],
  ['the async codec', createAsyncCodec()],
])('%s reads any JSON as a value that can be stored again, or refuses it with a code', async (_, codec) => {
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(stored, async (data) => {
      try {
        codec.encode(await codec.decode(JSON.parse(JSON.stringify(data))));
        outcomes.add('value');
      } catch (error) {
        if (error.code !== 'E_VALUE_UNREADABLE') throw error;
        outcomes.add(error.code);
      }
    }),
    { seed: 11, numRuns: 2000 },
  );
  expect(outcomes.size).toBe(2);
});

test.each([
  ['a key that is not text', '{"$type":"Object","value":[[{"toString":1},1]]}'],
  ['a type that is a deep list', `{"$type":${'['.repeat(100_000)}${']'.repeat(100_000)}}`],
])('%s is refused with a code', (_, json) => {
  expect(() => createCodec().decode(JSON.parse(json))).toThrow(
    expect.objectContaining({ code: 'E_VALUE_UNREADABLE' }),
  );
});
