import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { coded, counts, setUp } from './set-up.js';

// Rows as the first release wrote them: one job has failed, and a chain and a callback are still to run.
const stored = JSON.parse(readFileSync(new URL('fixtures/batch-v1.json', import.meta.url), 'utf8'));
const [{ id }] = stored.job_batches;

async function restore() {
  const greeted = [];
  class Greet {
    get handler() {
      return class {
        handle = ({ who }) => greeted.push(who);
      };
    }
  }
  const parts = await setUp('sqlite', { commands: [Greet] });
  for (const table of ['job_batches', 'job_batches_steps']) await parts.db.table(table).insert(stored[table]);
  await parts.queue.pushSealed(stored.queued);
  return { ...parts, greeted };
}

test('a batch that version 1 stored is read and finished', async () => {
  const { bus, ran, greeted, drain } = await restore();
  const batch = await bus.findBatch(id);
  expect(batch).toMatchObject({ name: 'Import', pendingJobs: 2, error: { code: 'E_BROKE' } });
  await drain();
  expect([ran, greeted]).toEqual([['b', 'finally'], ['Ann']]);
  expect(await counts(batch)).toEqual({ total: 3, pending: 0, failed: 1, skipped: 0 });
});

test.each([['{"version":2}'], ['{"vers'], ['null']])('the record %s is refused', async (record) => {
  const { bus, db } = await restore();
  await db.table('job_batches').where('id', id).update({ record });
  await expect(bus.findBatch(id)).rejects.toEqual(coded('E_BATCH_UNREADABLE'));
});
