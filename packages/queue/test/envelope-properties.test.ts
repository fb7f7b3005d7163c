import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { createAsyncCodec } from '@tenonjs/contracts/support';
import fc from 'fast-check';
import { decodePayload, openEnvelope } from '../src/envelope.js';

const codec = createAsyncCodec();
const sound = JSON.parse(readFileSync(new URL('fixtures/envelope-v1.json', import.meta.url), 'utf8'));
const json = JSON.stringify(sound);

const withDamagedText = fc
  .tuple(fc.nat(json.length), fc.nat(8), fc.constantFrom('', '"', '{', '}', '[', ',', '-', '9', 'e999', '\0'))
  .map(([at, removed, added]) => json.slice(0, at) + added + json.slice(at + removed));
const withOtherField = fc
  .tuple(
    fc.constantFrom(...Object.keys(sound), 'unique', 'metadata', 'traceparent', '__proto__'),
    fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.record({ $type: fc.constantFrom('Set', 'Map', 'Undefined'), value: fc.constant([]) }),
    ),
  )
  .map(([field, value]) => JSON.stringify({ ...sound, [field]: value }));

async function read(text) {
  const job = { id: 'id', envelope: text };
  const envelope = openEnvelope(job);
  return { envelope, fields: await decodePayload(job, envelope, codec) };
}

test.each([
  ['damaged text', withDamagedText],
  ['any value in any field', withOtherField],
])('an envelope with %s gives a job that a worker can use, or E_JOB_UNREADABLE', async (_, texts) => {
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(texts, async (text) => {
      const { envelope, fields, error } = await read(text).catch((thrown) => ({ error: thrown }));
      outcomes.add(error?.code);
      if (error) return error.code === 'E_JOB_UNREADABLE';
      const { name, tries = 1, timeoutMs = 0, backoffMs = [] } = envelope;
      const hasCounts = [tries, timeoutMs, ...backoffMs].every(
        (count) => Number.isInteger(count) && count >= 0,
      );
      return (
        typeof name === 'string' && hasCounts && Object.prototype.toString.call(fields) === '[object Object]'
      );
    }),
    { seed: 11, numRuns: 1500 },
  );
  expect(outcomes.size).toBe(2);
});

test('a version that is a deep list is refused with a code', async () => {
  const text = `{"version":${'['.repeat(100_000)}${']'.repeat(100_000)}}`;
  await expect(read(text)).rejects.toMatchObject({ code: 'E_JOB_UNREADABLE' });
});
