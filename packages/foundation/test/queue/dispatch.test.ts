import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { QueryExecuted } from '@tenonjs/contracts';
import { createQueue, Job } from '@tenonjs/queue';
import { databaseDriver } from '@tenonjs/queue/database';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { coded, jobThat, setUp } from './set-up.js';

const rollBack = new Error('roll back');

describeEachDialect(describe, (dialect) => {
  async function recording(options = {}) {
    const ran = [];
    const Record = jobThat((job) => ran.push(job.value));
    const context = await setUp(dialect, { jobs: [Record], ...options });
    await context.db.schema.create('orders', (table) => table.id());
    return { ...context, ran, Record };
  }

  test('a payload comes back with its types and every character', async () => {
    const { Record, drain, ran, rows } = await recording();
    const value = {
      at: new Date(5),
      prices: new Map([['€', new Set([2n ** 70n])]]),
      bytes: Buffer.from([0, 255]),
      missing: undefined,
      text: `'); drop table jobs; -- \\ ? $1 \0 \ud800 🧾 ${'"'.repeat(2_000_000)}`,
    };
    await Record.dispatch(value);
    await drain();
    expect(ran).toStrictEqual([value]);
    expect(await rows()).toEqual([]);
  });

  test('a job commits with the data, and a rollback leaves neither', async () => {
    const { db, Record, drain, ran, rows } = await recording();
    const order = (id, failure?) =>
      db.transaction(async () => {
        await db.table('orders').insert({ id });
        await Record.dispatch(id);
        if (failure) throw failure;
      });
    await order(1);
    await expect(order(2, rollBack)).rejects.toBe(rollBack);
    await drain();
    expect([ran, await rows('orders')]).toEqual([[1], [{ id: 1 }]]);
  });

  test('a worker cannot see a job before its commit', async () => {
    const { db, queue, target, Record } = await recording();
    const other = await setUp(dialect, { target, jobs: [Record] });
    await db.transaction(async () => {
      await queue.push(new Record(1));
      await other.drain();
      expect(other.emitted).toEqual([]);
    });
    await other.drain();
    expect(other.outcomes()).toEqual(['JobProcessed']);
  });

  test('a forgotten await loses nothing, and leaks nothing from a rollback', async () => {
    const { db, queue, Record, drain, ran } = await recording();
    await db.transaction(() => {
      void Record.dispatch('dispatched');
      void queue.push(new Record('pushed'));
    });
    const undone = db.transaction(() => {
      void Record.dispatch('undone');
      void queue.push(new Record('undone'));
      throw rollBack;
    });
    await expect(undone).rejects.toBe(rollBack);
    await drain();
    expect(ran.toSorted((a, b) => a.localeCompare(b))).toEqual(['dispatched', 'pushed']);
  });

  test("a nested rollback takes its own jobs, and not one that the outer's await forgot", async () => {
    const { db, Record, drain, ran } = await recording();
    await db.transaction(async () => {
      void Record.dispatch('outer');
      const nested = db.transaction(async () => {
        await Record.dispatch('nested');
        throw rollBack;
      });
      await expect(nested).rejects.toBe(rollBack);
    });
    await drain();
    expect(ran).toEqual(['outer']);
  });

  test('a dispatch that fails rolls the data back, awaited or not', async () => {
    const { db, Record, rows } = await recording();
    const order = db.transaction(async () => {
      await db.table('orders').insert({ id: 1 });
      void Record.dispatch({ notify: () => {} });
    });
    await expect(order).rejects.toMatchObject({
      code: 'E_VALUE_UNSTORABLE',
      message: 'Cannot store TestJob.value.notify: it is a function.',
    });
    expect(await rows('orders')).toEqual([]);
  });

  test('a dispatch in a transaction on another connection throws, and after its commit does not', async () => {
    const other = await setUp('sqlite');
    const { Record, rows } = await recording();
    await expect(other.db.transaction(() => Record.dispatch(1))).rejects.toEqual(coded('E_OUTBOX_MISSING'));
    expect(await rows()).toEqual([]);
    await other.db.transaction(() => other.db.afterCommit(() => Record.dispatch(2)));
    expect(await rows()).toHaveLength(1);
  });

  test('queues are served in their order, each oldest first, and names keep their case', async () => {
    const { Record, drain, ran } = await recording();
    await Record.dispatch('low 1').onQueue('low');
    await Record.dispatch('other').onQueue('High');
    await Record.dispatch('low 2').onQueue('low');
    await Record.dispatch('high').onQueue('high');
    await Record.dispatch('default');
    await drain({ queues: ['high', 'low'] });
    expect(ran).toEqual(['high', 'low 1', 'low 2']);
  });

  test('a delayed job waits until it is due', async () => {
    const { Record, drain, ran } = await recording();
    await Record.dispatch('tomorrow').delay('1d');
    await Record.dispatch('soon').delay('50ms');
    await waitUntil('one is due', () => drain().then(() => ran.length > 0));
    expect(ran).toEqual(['soon']);
  });

  test('a dispatch wakes an idle worker of this process, after the commit', async () => {
    const { db, queue, events, Record, ran } = await recording();
    let looks = 0;
    events.listen(QueryExecuted, ({ sql }) => (looks += Number(sql.includes('leased_until'))));
    const working = queue.work({ sleep: '1w' });
    await waitUntil('the worker has found nothing', () => looks > 0);
    await db.transaction(async () => {
      await Record.dispatch(1);
      await sleep(100);
    });
    await waitUntil('the job has run', () => ran.length > 0);
    await queue.close();
    await working;
    expect(ran).toEqual([1]);
  });

  test('close waits for a dispatch that nobody awaited, and refuses later ones', async () => {
    const { queue, Record, rows } = await recording();
    void Record.dispatch(1);
    await queue.close();
    expect(await rows()).toHaveLength(1);
    await expect(queue.push(new Record(2))).rejects.toEqual(coded('E_QUEUE_CLOSED'));
    await expect(queue.work()).rejects.toEqual(coded('E_QUEUE_CLOSED'));
    await expect(Record.dispatch(2)).rejects.toEqual(coded('E_QUEUE_MISSING'));
  });

  test('without its tables the queue says what to do, and several may install at once', async () => {
    const { queue, target, Record, rows } = await recording({ install: false });
    await expect(Record.dispatch(1)).rejects.toEqual(coded('E_QUEUE_NOT_INSTALLED'));
    const other = await setUp(dialect, { target, install: false });
    await Promise.all([queue.install(), other.queue.install()]);
    await Record.dispatch(1);
    await queue.install();
    expect(await rows()).toHaveLength(1);
  });

  test("an application's own jobs table is not mistaken for the queue's", async () => {
    const { db, queue, Record, ran } = await recording({ install: false });
    await db.schema.create('jobs', (table) => table.id());
    await expect(queue.install()).rejects.toEqual(coded('E_QUEUE_TABLE_TAKEN'));

    await using renamed = createQueue({ driver: databaseDriver({ db, table: 'queued' }), jobs: [Record] });
    await renamed.install();
    await renamed.push(new Record(1));
    await renamed.work({ once: true });
    expect(ran).toEqual([1]);
  });
});

describe('a dispatch', () => {
  test("takes its queue and delay from the job's fields, unless the call gives them", async () => {
    const Mail = jobThat(() => {}, { queue: 'mail', delay: '1h' });
    const { drain, emitted, rows } = await setUp('sqlite', { jobs: [Mail] });
    await Mail.dispatch();
    const id = await Mail.dispatch().onQueue('urgent').delay(0);
    await drain({ queues: ['mail', 'urgent'] });
    expect(emitted.at(-1)).toMatchObject({ type: 'JobProcessed', jobId: id, queue: 'urgent' });
    expect(await rows()).toMatchObject([{ queue: 'mail' }]);
  });

  test('keeps the arguments as they were when it was made', async () => {
    const ran = [];
    const Record = jobThat((job) => ran.push(job.value));
    const { drain } = await setUp('sqlite', { jobs: [Record] });
    const ids = [1, 2];
    const dispatched = Record.dispatch(ids);
    ids.length = 0;
    await dispatched;
    await drain();
    expect(ran).toEqual([[1, 2]]);
  });

  test('cannot be changed once it has started', async () => {
    await setUp('sqlite');
    const dispatched = jobThat(() => {}).dispatch();
    await dispatched;
    expect(() => dispatched.onQueue('late')).toThrow(coded('E_DISPATCH_STARTED'));
  });

  const idle = () => {};
  test.each([
    [() => jobThat(idle, { tries: 0 }).dispatch(), 'E_OPTION_INVALID'],
    [() => jobThat(idle, { timeout: 'soon' }).dispatch(), 'E_INVALID_DURATION'],
    [() => jobThat(idle, { backoff: [1, -1] }).dispatch(), 'E_INVALID_DURATION'],
    [() => jobThat(idle, { queue: 'a,b' }).dispatch(), 'E_OPTION_INVALID'],
    [() => jobThat(idle).dispatch().onConnection('redis'), 'E_NOT_CONFIGURED'],
    [() => jobThat(idle).dispatch('x'.repeat(5e6)), 'E_JOB_TOO_LARGE'],
    [() => jobThat(idle, {}, '').dispatch(), 'E_JOB_INVALID'],
    [() => Job.dispatch(), 'E_JOB_INVALID'],
    [(queue) => queue.push(jobThat(idle)), 'E_JOB_INVALID'],
    [(queue) => queue.push({ handle: idle }), 'E_JOB_INVALID'],
    [(queue) => queue.push(undefined), 'E_JOB_INVALID'],
    [(queue) => queue.push(new (jobThat(idle))(), { priority: 1 }), 'E_OPTION_UNKNOWN'],
  ])('of a bad job is refused, and stores nothing (%#)', async (dispatch, code) => {
    const { queue, rows } = await setUp('sqlite');
    await expect(dispatch(queue)).rejects.toEqual(coded(code));
    expect(await rows()).toEqual([]);
  });
});
