import { describe, expect, jest, test } from '@jest/globals';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { coded, counts, describeEachStore } from './set-up.js';

describeEachStore(describe, (setUp) => {
  test('a batch counts its jobs and chains, then runs then and finally, which see it', async () => {
    const { bus, step, ran, actions, drain, withCallbacks, errors } = await setUp();
    const seen = [];
    for (const label of ['a', 'c', 'then']) actions[label] = ({ batch }) => seen.push(batch.progress());
    const name = `"Ünï"\0 '; -- 😀`;
    const batch = await withCallbacks(
      bus.batch([step('a'), [step('b'), step('c')], []]).name(name),
    ).dispatch();
    expect(batch).toMatchObject({ name, totalJobs: 3, pendingJobs: 3, finishedAt: undefined });

    await drain();
    expect([ran, seen, errors]).toEqual([['a', 'b', 'c', 'then', 'finally'], [0, 66, 100], []]);
    const found = await bus.findBatch(batch.id);
    expect(found).toMatchObject({ name, processedJobs: 3, pendingJobs: 0, failedJobs: 0, error: undefined });
    expect([found.finished(), found.cancelled()]).toEqual([true, false]);
  });

  test('the first failure cancels a batch, and the catch job sees the error', async () => {
    const { bus, step, failing, ran, actions, drain, withCallbacks } = await setUp();
    let seen;
    actions.catch = ({ batch }) => (seen = batch.error);
    const batch = await withCallbacks(
      bus.batch([step('a'), failing('b'), [step('c'), step('d')]]),
    ).dispatch();
    await drain();
    expect(ran).toEqual(['a', 'b', 'catch', 'finally']);
    expect(seen).toMatchObject({ name: 'RangeError', message: 'b broke', code: 'E_BROKE' });
    expect(await counts(batch)).toEqual({ total: 4, pending: 0, failed: 1, skipped: 2 });
    expect((await batch.fresh()).cancelled()).toBe(true);
  });

  test('when the first job of a chain in a batch fails, the rest are skipped and finally runs once', async () => {
    const { bus, step, failing, ran, drain, withCallbacks } = await setUp();
    const jobs = [[failing('a'), step('b'), step('c')], step('d')];
    const batch = await withCallbacks(bus.batch(jobs).allowFailures()).dispatch();
    await drain();
    expect(ran).toEqual(['a', 'd', 'catch', 'finally']);
    expect(await counts(batch)).toEqual({ total: 4, pending: 0, failed: 1, skipped: 2 });
  });

  test('with allowFailures every job ends once, and retries keep the counts right', async () => {
    const { bus, queue, step, failing, ran, actions, drain, withCallbacks } = await setUp();
    const batch = await withCallbacks(
      bus.batch([failing('a'), failing('b'), step('c')]).allowFailures(),
    ).dispatch();
    await drain();
    expect(ran.splice(0)).toEqual(['a', 'b', 'c', 'catch', 'finally']);
    expect(await counts(batch)).toEqual({ total: 3, pending: 0, failed: 2, skipped: 0 });

    delete actions.a;
    await queue.retryAll();
    await drain();
    expect(ran.sort()).toEqual(['a', 'b']);
    expect(await counts(batch)).toEqual({ total: 3, pending: 0, failed: 1, skipped: 0 });
    expect((await batch.fresh()).error.message).toBe('a broke');
  });

  test('a job that is delivered again after its outcome was recorded is not run or counted again', async () => {
    const { bus, queue, step, ran, drain, withCallbacks } = await setUp();
    const pushes = jest.spyOn(queue, 'pushSealed');
    const batch = await withCallbacks(bus.batch([[step('a'), step('b')]])).dispatch();
    for (let round = 0; round < 4; round++) {
      const [jobs] = pushes.mock.calls.splice(0)[0];
      await drain({ once: true });
      await queue.pushSealed(jobs.map((job) => ({ ...job, queue: 'again' })));
      await drain({ queues: ['again'] });
    }
    expect([ran, await queue.queues()]).toEqual([['a', 'b', 'then', 'finally'], []]);
    expect(await counts(batch)).toEqual({ total: 2, pending: 0, failed: 0, skipped: 0 });
  });

  test('an empty batch finishes at once and its callbacks run', async () => {
    const { bus, ran, drain, withCallbacks } = await setUp();
    const batch = await withCallbacks(bus.batch([]))
      .finally(async () => ran.push('finally function'))
      .then(async () => ran.push('then function'))
      .dispatch();
    expect([batch.finished(), batch.progress(), ran.splice(0)]).toEqual([
      true,
      100,
      ['then function', 'finally function'],
    ]);
    await drain();
    expect(ran).toEqual(['then', 'finally']);
  });

  test('a job adds to its batch, and a callback that adds to its finished batch throws', async () => {
    const { bus, queue, step, ran, actions, drain, withCallbacks } = await setUp();
    actions.a = ({ batch }) => batch.add([step('b'), [step('c'), step('d')]]);
    actions.finally = ({ batch }) => batch.add([step('late')]);
    const batch = await withCallbacks(bus.batch([step('a')]).onQueue('imports')).dispatch();
    await drain({ queues: ['imports'] });
    expect(ran).toEqual(['a', 'b', 'c', 'd', 'then', 'finally']);
    expect(await counts(batch)).toEqual({ total: 4, pending: 0, failed: 0, skipped: 0 });
    expect((await queue.failed())[0].error).toContain('has finished');
    await expect(batch.add([])).rejects.toEqual(coded('E_BATCH_FINISHED'));
  });

  test('cancel lets the running job end, skips the others, and runs only finally', async () => {
    const { bus, step, ran, actions, drain, withCallbacks } = await setUp();
    actions.a = async ({ batch }) => (await batch.cancel()).add([step('late')]);
    const batch = await withCallbacks(bus.batch([[step('a'), step('b')], step('c')])).dispatch();
    await drain();
    expect(ran).toEqual(['a', 'finally']);
    expect(await counts(batch)).toEqual({ total: 4, pending: 0, failed: 0, skipped: 3 });
  });

  test('a batch that workers drain while it is being filled cannot finish until it is sealed', async () => {
    const { bus, queue, step, ran, withCallbacks } = await setUp();
    const working = queue.work({ sleep: '10ms' });
    const drained = [];
    async function* jobs() {
      for (const [index, label] of ['a', 'b'].entries()) {
        yield step(label);
        const isDrained = (batch) => batch.processedJobs === index + 1;
        const batch = await waitUntil('the job has ended', async () => (await bus.batches()).find(isDrained));
        drained.push([batch.pendingJobs, batch.finished(), batch.progress()]);
      }
    }
    await withCallbacks(bus.batch(jobs())).dispatch();
    await waitUntil('finally has run', () => ran.includes('finally'));
    expect(drained).toEqual([
      [0, false, 99],
      [0, false, 99],
    ]);
    expect(ran).toEqual(['a', 'b', 'then', 'finally']);
    await queue.close();
    await working;
  });

  test('a batch, a chain and an addition commit with the transaction or not at all, awaited or not', async () => {
    const { bus, db, step, ran, drain, withCallbacks } = await setUp();
    const kept = await withCallbacks(bus.batch([step('a')])).dispatch();
    const dispatchAll = (label) => {
      void bus.batch([step(`${label} batch`)].values()).dispatch();
      void bus
        .batch([])
        .then(() => ran.push(`${label} function`))
        .dispatch();
      void bus.chain([step(`${label} 1`), step(`${label} 2`)]).dispatch();
      void kept.add([step(`${label} added`)]);
    };
    const undone = () => {
      dispatchAll('undone');
      throw new Error('No.');
    };
    await expect(db.transaction(undone)).rejects.toThrow('No.');
    await db.transaction(async () => {
      await expect(db.transaction(undone)).rejects.toThrow('No.');
      dispatchAll('kept');
    });
    await drain();
    expect(ran.sort()).toEqual([
      'a',
      'finally',
      'kept 1',
      'kept 2',
      'kept added',
      'kept batch',
      'kept function',
      'then',
    ]);
    expect((await bus.batches()).map((batch) => batch.totalJobs)).toEqual([0, 1, 2]);
  });

  test('a chain stops at a failure, and goes on when that job is retried', async () => {
    const { bus, queue, step, failing, ran, actions, drain } = await setUp();
    actions.a = ({ batch }) => expect(batch).toBeUndefined();
    actions.catch = ({ batch }) => ran.push(`job: ${batch.error.message}`);
    await bus
      .chain([step('a'), failing('b'), step('c'), step('d')])
      .catch(step('catch'))
      .catch((error) => ran.push(`function: ${error.message}`))
      .dispatch();
    await drain();
    expect(ran.splice(0)).toEqual(['a', 'b', 'function: b broke', 'catch', 'job: b broke']);

    await queue.retryAll();
    await drain();
    delete actions.b;
    await queue.retryAll();
    await drain();
    expect([ran, await bus.batches()]).toEqual([['b', 'b', 'c', 'd'], []]);
  });

  test('batches are listed newest first, and pruned by age with their steps', async () => {
    let now = 1e12;
    const { bus, store, step, drain } = await setUp({ clock: { now: () => now } });
    const old = await bus
      .batch([step('a')])
      .name('old')
      .finally(step('finally'))
      .dispatch();
    await bus.chain([step('b')]).dispatch();
    await bus
      .batch([step('c')])
      .name('stuck')
      .onQueue('nobody')
      .dispatch();
    await bus
      .batch([])
      .name('calling back')
      .then(step('then', { queue: 'nobody' }))
      .dispatch();
    await drain();
    now += 25 * 3600e3;
    await bus.batch([]).name('new').dispatch();
    const names = async (options) => (await bus.batches(options)).map((batch) => batch.name);
    expect(await names({ limit: 2 })).toEqual(['new', 'calling back']);
    expect(await names({ before: (await bus.batches())[1].id })).toEqual(['stuck', 'old']);

    expect(await store.step(old.id, 'finally')).toBeDefined();
    expect([await bus.pruneBatches(), await names()]).toEqual([2, ['new', 'calling back', 'stuck']]);
    expect(await store.step(old.id, 'finally')).toBeUndefined();
    await expect(old.fresh()).rejects.toEqual(coded('E_BATCH_MISSING'));
    expect([
      await bus.pruneBatches({ unfinished: '26h' }),
      await bus.pruneBatches({ unfinished: '1d' }),
    ]).toEqual([0, 2]);
    for (const id of [old.id, 'x\0', undefined]) expect(await bus.findBatch(id)).toBeUndefined();
  });
});
