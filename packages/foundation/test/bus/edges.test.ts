import { describe, expect, test } from '@jest/globals';
import { createBus } from '@tenonjs/bus';
import { databaseStore } from '@tenonjs/bus/database';
import { memoryStore } from '@tenonjs/bus/memory';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import { QueryExecuted } from '@tenonjs/contracts';
import { createQueue } from '@tenonjs/queue';
import { databaseDriver } from '@tenonjs/queue/database';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { describeWithServer } from '@tenonjs/tooling/servers';
import { coded, counts, deferred, setUp } from './set-up.js';

describe('builders', () => {
  test('awaiting one without dispatch() is an error, and queues nothing', async () => {
    const { bus, step, rows } = await setUp();
    for (const builder of [bus.batch([step('a')]), bus.chain([step('a')])]) {
      await expect((async () => await builder)()).rejects.toEqual(coded('E_BUILDER_AWAITED'));
    }
    expect(await rows()).toEqual([]);
  });

  test('one is dispatched once', async () => {
    const { bus } = await setUp();
    const pending = bus.batch([]);
    await pending.dispatch();
    expect(() => pending.dispatch()).toThrow(coded('E_DISPATCH_STARTED'));
    expect(() => pending.name('late')).toThrow(coded('E_DISPATCH_STARTED'));
  });

  test('bad input is refused before anything is stored', async () => {
    const { bus, step, rows } = await setUp();
    for (const jobs of [undefined, 'abc', step('a'), function* () {}]) {
      expect(() => bus.batch(jobs)).toThrow(coded('E_BATCH_INVALID'));
      expect(() => bus.chain(jobs)).toThrow(coded('E_BATCH_INVALID'));
    }
    expect(() => bus.batch([]).name('x'.repeat(501))).toThrow(coded('E_OPTION_INVALID'));
    expect(() => bus.chain([]).delay('soon')).toThrow(coded('E_INVALID_DURATION'));
    for (const [pending, code] of [
      [bus.batch([step('a'), null]), 'E_DISPATCH_INVALID'],
      [bus.batch([[step('a'), [step('b')]]]), 'E_DISPATCH_INVALID'],
      [bus.batch([step('a')]).then(step('b').constructor), 'E_DISPATCH_INVALID'],
      [bus.batch([step('a')]).onQueue('a,b'), 'E_OPTION_INVALID'],
      [bus.chain([step('a'), step(() => {})]), 'E_VALUE_UNSTORABLE'],
    ]) {
      await expect(pending.dispatch()).rejects.toEqual(coded(code));
    }
    await expect(bus.batches({ limit: 0 })).rejects.toEqual(coded('E_OPTION_INVALID'));
    expect([await rows(), await rows('job_batches')]).toEqual([[], []]);
  });

  test("a chain's queue is for jobs that name none, and its delay for the first job", async () => {
    const { bus, step, ran, drain, makeDue } = await setUp();
    await bus
      .chain([step('a'), step('b'), step('c', { queue: 'own' })])
      .onQueue('chain')
      .delay('1h')
      .dispatch();
    await drain({ queues: ['chain'] });
    expect(ran).toEqual([]);
    await makeDue();
    await drain({ queues: ['chain'] });
    expect(ran).toEqual(['a', 'b']);
    await drain({ queues: ['own'] });
    expect(ran).toEqual(['a', 'b', 'c']);
  });
});

describe('a source of jobs', () => {
  function* many(step, count, after = () => {}) {
    for (let index = 0; index < count; index++) yield step(index);
    after();
  }
  const breakOff = () => {
    throw new Error('The file is gone.');
  };

  test('that throws cancels the batch, which still finishes', async () => {
    const { bus, step, ran, drain, withCallbacks } = await setUp();
    await expect(withCallbacks(bus.batch(many(step, 250, breakOff))).dispatch()).rejects.toThrow('is gone');
    await drain();
    const [batch] = await bus.batches();
    expect([ran, batch.error.message, batch.finished()]).toEqual([
      ['catch', 'finally'],
      'The file is gone.',
      true,
    ]);
  });

  test('that throws in a transaction rolls it back, even if the error is caught', async () => {
    const { bus, db, step, rows } = await setUp();
    const work = () =>
      bus
        .batch(many(step, 250, breakOff))
        .dispatch()
        .catch(() => {});
    await expect(db.transaction(work)).rejects.toThrow('is gone');
    expect([await rows(), await bus.batches()]).toEqual([[], []]);
  });

  test('is closed when its batch is cancelled', async () => {
    const { bus, step, ran, drain, withCallbacks } = await setUp();
    let isClosed = false;
    async function* endless() {
      try {
        yield step('a');
        await (await waitUntil('it is listed', async () => (await bus.batches())[0])).cancel();
        for (;;) yield step('b');
      } finally {
        isClosed = true;
      }
    }
    const batch = await withCallbacks(bus.batch(endless())).dispatch();
    await drain();
    expect([isClosed, ran, (await batch.fresh()).finished()]).toEqual([true, ['finally'], true]);
  });
});

describe('a callback that is a function', () => {
  test('hears of a worker elsewhere, in the context of its dispatch, and then the polling stops', async () => {
    const { bus, store, target, failing } = await setUp('sqlite', { poll: '10ms' });
    const elsewhere = await setUp('sqlite', { target });
    elsewhere.failing('a');
    const ended = deferred();
    const heard = [];
    await withContext({ requestId: 'request-1' }, () =>
      bus
        .batch([failing('a')])
        .then(() => heard.push('then'))
        .catch((batch, error) => heard.push([batch.failedJobs, error.message, currentContext().requestId]))
        .finally(ended.resolve)
        .dispatch(),
    );
    await elsewhere.drain();
    await ended.promise;
    expect(heard).toEqual([[1, 'a broke', 'request-1']]);
    store.find = () => heard.push('polled');
    await bus.close();
    expect(heard).toHaveLength(1);
  });

  test('that throws is reported, and the next one runs', async () => {
    const { bus, ran, reported } = await setUp();
    await bus
      .batch([])
      .then((batch) => batch.add([]))
      .finally(() => ran.push('finally'))
      .dispatch();
    expect(reported).toMatchObject([
      { code: 'E_BATCH_CALLBACK_FAILED', cause: { code: 'E_BATCH_FINISHED' } },
    ]);
    expect(ran).toEqual(['finally']);
  });

  test('may close the queue and the bus', async () => {
    const { bus, queue, step } = await setUp();
    const closed = deferred();
    await bus
      .batch([step('a')])
      .finally(() =>
        queue
          .close()
          .then(() => bus.close())
          .then(closed.resolve),
      )
      .dispatch();
    await Promise.all([queue.work({ sleep: '10ms' }), closed.promise]);
    expect(() => bus.batch([])).toThrow(coded('E_BUS_CLOSED'));
  });
});

describe('the store', () => {
  test('refuses a transaction on another connection', async () => {
    const { bus } = await setUp();
    const { db } = await setUp();
    await expect(db.transaction(() => bus.batch([]).dispatch())).rejects.toEqual(coded('E_OUTBOX_MISSING'));
  });

  test('that is absent, not installed or taken says so', async () => {
    const open = async (store) => {
      const { db } = await setUp();
      return createBus({ queue: createQueue({ driver: databaseDriver({ db }) }), store: store?.(db) });
    };
    await expect((await open()).batches()).rejects.toEqual(coded('E_BATCH_STORE_MISSING'));
    const bare = await open((db) => databaseStore({ db, table: 'absent' }));
    await expect(bare.batch([]).dispatch()).rejects.toEqual(coded('E_BUS_NOT_INSTALLED'));
    const taken = await open((db) => databaseStore({ db, table: 'jobs' }));
    await expect(taken.install()).rejects.toEqual(coded('E_BUS_TABLE_TAKEN'));
  });

  test('that no longer has the batch lets its job run, and that is reported', async () => {
    const { bus, step, ran, reported, drain } = await setUp();
    await bus.batch([step('a')]).dispatch();
    await bus.pruneBatches({ unfinished: 0 });
    await drain();
    expect([ran, reported]).toEqual([['a'], [coded('E_BATCH_MISSING')]]);
  });

  test.each([['database'], ['memory']])(
    'on %s loses no link when the queue refuses it once',
    async (kind) => {
      const { bus, queue, step, ran, drain, makeDue } = await setUp(
        'sqlite',
        kind === 'memory' ? { store: memoryStore() } : {},
      );
      const batch = await bus.batch([[step('a'), step('b')]]).dispatch();
      const refuseOnce = () => {
        queue.pushSealed = () => {
          delete queue.pushSealed;
          return Promise.reject(new Error('The queue is down.'));
        };
      };
      refuseOnce();
      await expect(batch.add([step('refused')])).rejects.toThrow('is down');
      refuseOnce();
      await drain();
      await makeDue();
      await drain();
      expect(ran.filter((label) => label !== 'a')).toEqual(['b']);
      expect(await counts(batch)).toEqual({ total: 2, pending: 0, failed: 0, skipped: 0 });
    },
  );

  test('takes the same statements for a job, whatever the size of its batch or chain', async () => {
    const statementsFor = async (size) => {
      const { bus, events, step, drain, rows } = await setUp();
      const steps = () => Array.from({ length: size }, () => step('a'));
      await bus.batch([steps(), ...steps()]).dispatch();
      const statements = [];
      events.listen(QueryExecuted, ({ sql }) => statements.push(sql));
      await drain({ once: true });
      expect((await rows()).at(-1).envelope.length).toBeLessThan(400);
      return statements;
    };
    expect(await statementsFor(1000)).toEqual(await statementsFor(10));
  });
});

describeWithServer(describe, 'mariadb')('on MariaDB', () => {
  test('a chain may be larger than one packet', async () => {
    const { bus, step, ran, drain } = await setUp('mysql');
    await bus
      .chain(Array.from({ length: 7 }, (_, index) => step(index, { data: 'x'.repeat(3e6) })))
      .dispatch();
    await drain();
    expect(ran).toEqual([0, 1, 2, 3, 4, 5, 6]);
  });
});
