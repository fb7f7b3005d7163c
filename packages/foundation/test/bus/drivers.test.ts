import { describe, expect, test } from '@jest/globals';
import { memoryStore } from '@tenonjs/bus/memory';
import { memoryDriver } from '@tenonjs/queue/memory';
import { syncDriver } from '@tenonjs/queue/sync';
import { counts, setUp } from './set-up.js';

describe.each([
  ['sync', 'database', syncDriver],
  ['sync', 'memory', syncDriver],
  ['memory', 'database', memoryDriver],
  ['memory', 'memory', memoryDriver],
])('on the %s queue with the %s store', (kind, storeKind, driver) => {
  const open = () =>
    setUp('sqlite', { driver: driver(), store: storeKind === 'memory' ? memoryStore() : undefined });

  test('a batch with chains, an addition and a failure ends each job once', async () => {
    const { bus, step, failing, ran, actions, drain, withCallbacks, errors, reported } = await open();
    actions.a = ({ batch }) => batch.add([step('added')]);
    const batch = await withCallbacks(bus.batch([step('a'), [step('b'), failing('c'), step('d')], step('e')]))
      .allowFailures()
      .finally(() => ran.push('function'))
      .dispatch();
    expect(batch.finished()).toBe(kind === 'sync');
    await drain({ concurrency: 3 });
    expect(ran.sort((a, b) => a.localeCompare(b))).toEqual([
      'a',
      'added',
      'b',
      'c',
      'catch',
      'e',
      'finally',
      'function',
    ]);
    expect(await counts(batch)).toEqual({ total: 6, pending: 0, failed: 1, skipped: 1 });
    expect([errors, reported]).toEqual([[], []]);
  });

  test('a long chain runs in order after its commit, and not after a rollback', async () => {
    const { bus, db, step, ran, drain } = await open();
    const labels = Array.from({ length: 100 }, (_, index) => index);
    const undone = () =>
      bus
        .chain([step('undone')])
        .dispatch()
        .then(() => Promise.reject(new Error('No.')));
    await expect(db.transaction(undone)).rejects.toThrow('No.');
    await db.transaction(async () => {
      await bus.chain(labels.map((label) => step(label))).dispatch();
      expect(ran).toEqual([]);
    });
    await drain();
    expect(ran).toEqual(labels);
  });
});
