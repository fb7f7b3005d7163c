import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { fileDriver } from '../src/drivers/file.js';
import { formatFile } from '../src/drivers/file/record-file.js';
import { fixture, folder, open } from './set-up.js';

const { path, content } = JSON.parse(readFileSync(fixture('file-v1.json'), 'utf8'));

/** Gives a function that replaces the file of `greeting`, and reads it through the cache. */
function reader() {
  const dir = folder({ [path]: content });
  const { cache } = open(fileDriver({ dir }), { prefix: 'app' });
  return (bytes) => {
    writeFileSync(join(dir, path), bytes);
    return cache.remember('greeting', '1m', () => 'computed');
  };
}

test('a file with any bytes changed gives the value that was stored, or is a miss', async () => {
  const [read, bytes, outcomes] = [reader(), Buffer.from(content), new Set()];
  await fc.assert(
    fc.asyncProperty(
      fc.nat(bytes.length),
      fc.nat(3),
      fc.uint8Array({ maxLength: 2 }),
      async (at, removed, added) => {
        outcomes.add(await read(Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)])));
      },
    ),
    { seed: 11, numRuns: 80 },
  );
  expect(outcomes).toEqual(new Set(['héllo', 'computed']));
});

test('a whole file that holds any entry gives its value, or is a miss', async () => {
  const [read, outcomes] = [reader(), new Set()];
  const anything = fc.jsonValue({ maxDepth: 1 });
  const entries = fc.record(
    {
      v: fc.constant(1),
      value: fc.constantFrom('stored', { $type: 'Date', value: 'never' }),
      encoded: anything,
      expires: fc.oneof(fc.constantFrom(0, 1e300), anything),
      stale: fc.oneof(fc.constantFrom(0, 1e300), anything),
      tags: fc.oneof(
        fc.array(fc.tuple(fc.string({ unit: 'binary' }), fc.string()), { maxLength: 2 }),
        anything,
      ),
    },
    { requiredKeys: ['v', 'value'] },
  );
  await fc.assert(
    fc.asyncProperty(entries, async (entry) => {
      const record = { text: JSON.stringify(entry), expiresAt: Infinity };
      const value = await read(formatFile('app/cache:greeting', record));
      outcomes.add(value);
      expect([entry.value, 'computed']).toContainEqual(value);
    }),
    { seed: 11, numRuns: 80 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(['stored', 'computed']));
});
