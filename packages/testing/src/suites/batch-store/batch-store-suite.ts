import { setImmediate as turn } from 'node:timers/promises';
import type { Database } from '@tenonjs/contracts';
import { check } from '../../checks/subject.js';
import { suiteOf, type Cases } from '../cases.js';
import type { SuiteCase } from '../suite-case.js';

interface BatchRecord {
  readonly id: string;
  readonly succeeded: number;
}

/** `BatchStore` of `@tenonjs/bus`, as far as the suite calls it. */
export interface BatchStoreUnderTest {
  readonly database?: Database | undefined;
  transaction<R>(work: () => Promise<R>): Promise<R>;
  create(record: BatchRecord): Promise<void>;
  lock(id: string): Promise<BatchRecord | undefined>;
  update(record: BatchRecord): Promise<void>;
  delete(ids: readonly string[]): Promise<void>;
  find(ids: readonly string[]): Promise<BatchRecord[]>;
  newest(limit: number, before?: string): Promise<BatchRecord[]>;
  prunable(
    limits: { finishedBy: number; unfinishedBy?: number | undefined },
    limit: number,
  ): Promise<string[]>;
  step(id: string, key: string): Promise<object | undefined>;
  addSteps(id: string, steps: readonly { key: string }[]): Promise<void>;
  updateStep(id: string, step: { key: string }): Promise<void>;
}

const TIME = 1_900_000_000_000;

function idOf(number: number): string {
  return `01900000-0000-7000-8000-${String(number).padStart(12, '0')}`;
}

function record(number: number, changes: object = {}): BatchRecord {
  const counts = { total: 30, succeeded: 0, failed: 0, skipped: 0, runningCallbacks: 0 };
  const settings = {
    kind: 'batch',
    name: `'Größe' 😀`,
    allowsFailures: false,
    isSealed: true,
    heldCallbacks: ['then'],
  };
  return { ...counts, ...settings, version: 1, id: idOf(number), createdAt: TIME, ...changes } as BatchRecord;
}

function createAll(store: BatchStoreUnderTest, records: readonly BatchRecord[]): Promise<void> {
  return store.transaction(async () => {
    for (const one of records) await store.create(one);
  });
}

const cases: Cases<BatchStoreUnderTest> = {
  async 'a record comes back as it was written, and as a copy'(store) {
    const failed = record(2, { error: { name: 'Error', message: 'a\nb' }, finishedAt: TIME + 1 });
    await createAll(store, [record(1), record(2)]);
    await store.transaction(() => store.update(failed));
    Object.assign((await store.find([idOf(1)]))[0]!, { succeeded: 9 });
    check(new Set(await store.find([1, 2, 3].map(idOf))), 'found').deepEquals(new Set([record(1), failed]));
    check(await store.find([]), 'found').isEmpty();
    check(await store.transaction(() => store.lock(idOf(3))), 'locked').isUndefined();
  },

  async 'a lock keeps other writers out until its transaction ends'(store) {
    await createAll(store, [record(1)]);
    const count = (): Promise<void> =>
      store.transaction(async () => {
        const locked = (await store.lock(idOf(1)))!;
        await turn();
        await store.update({ ...locked, succeeded: locked.succeeded + 1 });
      });
    await Promise.all(Array.from({ length: 20 }, count));
    check(await store.find([idOf(1)]), 'found').deepEquals([record(1, { succeeded: 20 })]);
  },

  async 'steps belong to one record, and are deleted with it'(store) {
    const steps = Array.from({ length: 1200 }, (_, index) => ({ version: 1, key: idOf(index) }));
    const ended = { ...steps[7]!, outcome: 'failed' };
    await createAll(store, [record(1), record(2)]);
    await store.transaction(async () => {
      for (const id of [1, 2].map(idOf)) await store.addSteps(id, steps);
      await store.updateStep(idOf(1), ended);
    });
    const read = (): Promise<unknown[]> =>
      Promise.all([
        store.step(idOf(1), ended.key),
        store.step(idOf(2), ended.key),
        store.step(idOf(2), idOf(1199)),
      ]);
    check(await read(), 'steps').deepEquals([ended, steps[7], steps[1199]]);
    await store.transaction(() => store.delete([idOf(1), idOf(3)]));
    check(await read(), 'steps').deepEquals([undefined, steps[7], steps[1199]]);
    check(await store.find([idOf(1)]), 'found').isEmpty();
  },

  async 'batches are listed newest first, in pages, without chains'(store) {
    await createAll(store, [record(2), record(4), record(3, { kind: 'chain' }), record(1)]);
    check(await store.newest(2), 'the first page').deepEquals([record(4), record(2)]);
    check(await store.newest(2, idOf(2)), 'the second page').deepEquals([record(1)]);
  },

  async 'only what has closed by the limit can be pruned, unless unfinished ones are asked for'(store) {
    await createAll(store, [
      record(1, { finishedAt: TIME + 5 }),
      record(2, { finishedAt: TIME + 6 }),
      record(3, { finishedAt: TIME + 5, runningCallbacks: 1 }),
      record(4),
      record(5, { createdAt: TIME + 1 }),
    ]);
    const limits = { finishedBy: TIME + 5, unfinishedBy: TIME };
    check(await store.prunable({ finishedBy: TIME + 5 }, 10), 'prunable').deepEquals([idOf(1)]);
    check((await store.prunable(limits, 10)).sort(), 'prunable').deepEquals([1, 3, 4].map(idOf));
    check(await store.prunable(limits, 2), 'prunable').hasLength(2);
  },

  async 'a failed transaction frees its lock, and with a database undoes its writes'(store) {
    await createAll(store, [record(1)]);
    const failing = store.transaction(async () => {
      await store.lock(idOf(1));
      if (store.database) await store.create(record(2));
      throw new RangeError('Undo.');
    });
    await check(failing).rejects(RangeError);
    check(await store.transaction(() => store.lock(idOf(1))), 'locked').deepEquals(record(1));
    check(await store.find([idOf(2)]), 'found').isEmpty();
  },
};

/** `create` is called for each case, and gives an empty store that is installed. Its database is left open. */
export function batchStoreSuite(
  create: () => BatchStoreUnderTest | Promise<BatchStoreUnderTest>,
): SuiteCase[] {
  return suiteOf(cases, create);
}
