import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { createCache } from '@tenonjs/cache';
import { memoryDriver as memoryCache } from '@tenonjs/cache/memory';
import { Job, RateLimited, ThrottlesExceptions, WithoutOverlapping } from '@tenonjs/queue';
import { memoryDriver } from '@tenonjs/queue/memory';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { describeEachDialect, describeWithServer } from '@tenonjs/tooling/servers';
import { afterTest, coded, deferred, emptyRedis, setUp } from './set-up.js';

/** A queue and a cache on one clock that stands still. */
async function coordinated(members, { isOnTable = false, dialect = 'sqlite', ...options } = {}) {
  let now = Date.now();
  const clock = { now: () => now };
  const cache = createCache({ driver: memoryCache(), clock });
  afterTest(() => cache.close());
  const ran = [];
  class Task extends Job {
    constructor(readonly value) {
      super();
    }

    async handle() {
      ran.push(this.value);
      await members.work?.(this);
    }
  }
  Object.assign(Task.prototype, members);
  const driver = isOnTable ? undefined : memoryDriver({ clock });
  const context = await setUp(dialect, {
    ...options,
    driver,
    jobs: [Task],
    locks: cache,
    limiter: cache.limiter,
  });
  return { ...context, cache, Task, ran, travel: (seconds) => (now += seconds * 1000) };
}

describe('a unique job', () => {
  const unique = (members = {}, options = {}) =>
    coordinated(
      {
        uniqueId() {
          return this.value[0];
        },
        ...members,
      },
      { isOnTable: true, ...options },
    );

  test('is queued once for each id, however it is dispatched, and again after it has ended', async () => {
    const { db, queue, Task, drain, ran } = await unique({ work: (job) => expect(job.value).not.toBe('b1') });
    await Promise.all(['a1', 'a2', 'a3'].map((value) => Task.dispatch(value)));
    await db.transaction(() => Promise.all([Task.dispatch('b1'), Task.dispatch('b2'), Task.dispatch('a4')]));
    await queue.bulk([new Task('c1'), new Task('c2')]);
    await drain();
    await Task.dispatch('a5');
    await Task.dispatch('b3');
    await drain();
    expect(ran).toEqual(['a1', 'b1', 'c1', 'a5', 'b3']);
  });

  async function runAfterRollbacks(options) {
    const { db, Task, drain, ran } = await unique({}, options);
    const undone = (value) =>
      expect(
        db.transaction(() => Task.dispatch(value).then(() => Promise.reject(new Error('no')))),
      ).rejects.toThrow('no');
    await undone('a1');
    await Task.dispatch('a2');
    await db.transaction(() => undone('b1').then(() => Task.dispatch('b2')));
    await drain();
    return ran;
  }

  describeEachDialect(describe, (dialect) => {
    test('leaves no lock when its transaction or savepoint rolls back', async () => {
      expect(await runAfterRollbacks({ dialect })).toEqual(['a2', 'b2']);
    });
  });

  describeWithServer(describe, 'redis')('on BullMQ', () => {
    test('leaves no lock when its transaction or savepoint rolls back', async () => {
      expect(await runAfterRollbacks({ redis: await emptyRedis() })).toEqual(['a2', 'b2']);
    });
  });

  test('is not lost to the lock of a dispatch that never finished', async () => {
    const { cache, Task, queue, drain, ran, travel, makeDue, outcomes } = await unique();
    // To the locks, a push that never returns is a process that died.
    const [reached, end] = [deferred(), deferred()];
    const driver = Object.assign(memoryDriver(), { push: () => (reached.resolve(), end.promise) });
    const dead = await setUp('sqlite', { driver, locks: cache });
    afterTest(end.resolve);
    void dead.queue.push(new Task('a1'));
    await reached.promise;

    await queue.push(new Task('a2'));
    await drain();
    expect([ran, outcomes()]).toEqual([[], ['JobReleased']]);
    travel(11);
    await makeDue();
    await drain();
    expect(ran).toEqual(['a2']);
  });

  test('keeps others out for uniqueFor, and a worker skips the copy that has lost the lock', async () => {
    const { Task, drain, ran, travel, outcomes } = await unique({ uniqueFor: 60 });
    await Task.dispatch('a1');
    travel(59);
    await Task.dispatch('a2');
    travel(2);
    await Task.dispatch('a3');
    await drain();
    expect([ran, outcomes()]).toEqual([['a3'], ['JobSkipped', 'JobProcessed']]);
  });

  test('is refused without an id, or without locks', async () => {
    const { Task } = await unique();
    await expect(Task.dispatch([])).rejects.toEqual(coded('E_OPTION_INVALID'));
    await setUp('sqlite');
    await expect(Task.dispatch('a')).rejects.toEqual(coded('E_NOT_CONFIGURED'));
  });
});

describe('middleware', () => {
  test('runs around handle, the first outermost, and is waited for even if it forgets to await', async () => {
    const steps = [];
    const { Task, drain, outcomes } = await coordinated({
      middleware: () => [
        async (job, next) => (
          steps.push(`before ${job.value}`),
          await next().finally(() => steps.push('after'))
        ),
        { handle: (_job, next) => void next() },
      ],
      work: () =>
        new Promise((_resolve, reject) => setTimeout(() => reject(new Error(`${steps.push('work')}`)), 10)),
    });
    await Task.dispatch(1);
    await drain();
    expect([steps, outcomes()]).toEqual([['before 1', 'work', 'after'], ['JobFailed']]);
  });

  test.each([
    [(limit) => limit, 60_000],
    [(limit) => limit.releaseAfter(30), 30_000],
  ])('RateLimited makes the jobs over the limit wait, and uses no try (%#)', async (adjust, delayMs) => {
    const { queue, Task, drain, ran, travel, emitted } = await coordinated({
      middleware: () => [adjust(new RateLimited('api', 2, 60))],
    });
    await queue.bulk([1, 2, 3].map((value) => new Task(value)));
    await drain();
    expect([ran, emitted.at(-1)]).toMatchObject([[1, 2], { type: 'JobReleased', delayMs }]);
    await expect(Task.dispatchSync(4)).rejects.toEqual(coded('E_JOB_RELEASED'));
    travel(60);
    await drain();
    expect([ran, emitted.at(-1)]).toMatchObject([[1, 2, 3], { type: 'JobProcessed', attempts: 1 }]);
  });

  test.each([
    ['waits', (overlap) => overlap.releaseAfter(10), ['a1', 'b1', 'a2']],
    ['is dropped', (overlap) => overlap.dontRelease(), ['a1', 'b1']],
  ])(
    'with WithoutOverlapping a job of a running key %s, also after an error',
    async (_name, adjust, expected) => {
      const finish = deferred();
      const { queue, Task, drain, ran, travel, outcomes } = await coordinated({
        middleware() {
          return [adjust(new WithoutOverlapping(this.value[0]))];
        },
        work: (job) => job.value === 'a1' && finish.promise.then(() => Promise.reject(new Error('no'))),
      });
      await queue.bulk(['a1', 'a2', 'b1'].map((value) => new Task(value)));
      const draining = drain({ concurrency: 3 });
      await waitUntil('two are over', () => outcomes().length === 2);
      expect(ran).toEqual(['a1', 'b1']);
      finish.resolve();
      await draining;
      travel(10);
      await drain();
      expect(ran).toEqual(expected);
    },
  );

  test('the lock of WithoutOverlapping is renewed while its job runs, and otherwise ends with the lease', async () => {
    const finish = deferred();
    const { Task, ran, travel } = await coordinated(
      { middleware: () => [new WithoutOverlapping()], work: (job) => job.value === 1 && finish.promise },
      { lease: '200ms' },
    );
    const first = Task.dispatchSync(1);
    await waitUntil('it runs', () => ran.length === 1);
    for (let step = 0; step < 3; step++) {
      travel(0.15);
      // A renewal's timer is due before this one.
      await sleep(120);
    }
    await expect(Task.dispatchSync(2)).rejects.toEqual(coded('E_JOB_RELEASED'));
    travel(1);
    await Task.dispatchSync(3);
    finish.resolve();
    await first;
    expect(ran).toEqual([1, 3]);
  });

  test('the lock of WithoutOverlapping ends at expireAfter', async () => {
    const finish = deferred();
    const { Task, ran, travel } = await coordinated({
      middleware: () => [new WithoutOverlapping().expireAfter(300)],
      work: (job) => job.value === 1 && finish.promise,
    });
    const first = Task.dispatchSync(1);
    await waitUntil('it runs', () => ran.length === 1);
    travel(299);
    await expect(Task.dispatchSync(2)).rejects.toEqual(coded('E_JOB_RELEASED'));
    travel(2);
    await Task.dispatchSync(3);
    finish.resolve();
    await first;
    expect(ran).toEqual([1, 3]);
  });

  test('ThrottlesExceptions backs off after an error, and pauses the class after too many', async () => {
    let isBroken = true;
    const { Task, drain, travel, emitted } = await coordinated({
      tries: 3,
      middleware: () => [new ThrottlesExceptions(2, 100).backoff(5)],
      work: () => expect(isBroken).toBe(false),
    });
    await Task.dispatch();
    for (const seconds of [5, 5, 90]) {
      await drain();
      travel(seconds);
    }
    isBroken = false;
    await drain();
    expect(emitted.filter(({ type }) => type !== 'JobProcessing')).toMatchObject([
      { type: 'JobAttemptFailed', delayMs: 5000 },
      { type: 'JobAttemptFailed', delayMs: 5000 },
      { type: 'JobReleased', delayMs: 90_000 },
      { type: 'JobProcessed', attempts: 3 },
    ]);
  });

  test('a key that is missing or an object is refused', () => {
    expect(() => new WithoutOverlapping(undefined)).toThrow(coded('E_OPTION_INVALID'));
    expect(() => new RateLimited({}, 1)).toThrow(coded('E_OPTION_INVALID'));
  });
});
