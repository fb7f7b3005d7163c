import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, jest, test } from '@jest/globals';
import { QueryExecuted } from '@tenonjs/contracts';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import { waitUntil } from '@tenonjs/tooling/sandbox';
import { describeEachDialect, describeWithServer } from '@tenonjs/tooling/servers';
import { memoryDriver } from '@tenonjs/queue/memory';
import { coded, deferred, emptyRedis, jobThat, setUp } from './set-up.js';

describeEachDialect(describe, (dialect) => {
  test('a job that outlasts its lease has it renewed, and no second copy starts', async () => {
    const finish = deferred();
    let starts = 0;
    const Slow = jobThat(() => (starts++, finish.promise));
    const first = await setUp(dialect, { jobs: [Slow], lease: 2 });
    const second = await setUp(dialect, { jobs: [Slow], lease: 2, target: first.target });
    await first.queue.push(new Slow());
    const working = first.drain();
    await waitUntil('it starts', () => starts > 0);
    const leasedUntil = async () => Number((await first.rows())[0].leased_until);
    const firstEnd = await leasedUntil();
    await waitUntil('the first lease is long over', async () => {
      await second.drain();
      return (await leasedUntil()) > firstEnd + 2500;
    });
    finish.resolve();
    await working;
    expect([starts, first.outcomes(), first.errors]).toEqual([1, ['JobProcessed'], []]);
  });

  test.each([
    ['complete', () => {}, 1],
    ['release', (job) => job.release(), 1],
    ['retry', () => Promise.reject(new Error('late')), 2],
    ['fail', () => Promise.reject(new Error('late')), 1],
  ])('a worker that lost its lease cannot %s the job', async (_what, ending, tries) => {
    const [late, heir] = [deferred(), deferred()];
    const started = [];
    const Slow = jobThat(
      (job) => (started.push(job.attempts) === 1 ? late.promise.then(() => ending(job)) : heir.promise),
      { tries },
    );
    const first = await setUp(dialect, { jobs: [Slow], lease: '1h' });
    const second = await setUp(dialect, { jobs: [Slow], lease: '1h', target: first.target });
    await Slow.dispatch();
    const firstWorking = first.drain();
    await waitUntil('the first starts', () => started.length === 1);
    await first.makeDue();
    const secondWorking = second.drain();
    await waitUntil('the second takes over', () => started.length === 2);

    const held = await first.rows();
    late.resolve();
    await firstWorking;
    expect([await first.rows(), await first.rows('failed_jobs')]).toEqual([held, []]);
    expect([first.outcomes(), first.errors]).toEqual([[], [coded('E_JOB_LEASE_LOST')]]);
    heir.resolve();
    await secondWorking;
    expect([started, second.outcomes()]).toEqual([[1, 1], ['JobProcessed']]);
  });

  test('a lost lease aborts the signal of the job, whose failed method does not run', async () => {
    const seen = [];
    class Watchful extends jobThat(async (job) => {
      await db.table('jobs').where('job_id', job.jobId).update({ lease: 'another', leased_until: 4e12 });
      if (!job.signal.aborted) await once(job.signal, 'abort');
      seen.push(job.signal.reason.code);
    }) {
      failed() {
        seen.push('failed');
      }
    }
    const { db, drain, outcomes } = await setUp(dialect, { jobs: [Watchful], lease: 1 });
    await Watchful.dispatch();
    await drain();
    expect([seen, outcomes()]).toEqual([['E_JOB_LEASE_LOST'], []]);
  });

  test.each([
    ['calls release', (job) => once(job.stopping, 'abort').then(() => job.release())],
    ['lets the abort through', (job) => sleep(600_000, undefined, { signal: job.stopping })],
  ])('on stop, a job that %s keeps its try and its place', async (_how, handBack) => {
    const ran = [];
    const Import = jobThat((job) => ran.push([job.value, job.attempts]) === 1 && handBack(job));
    const { queue, drain, outcomes } = await setUp(dialect, { jobs: [Import] });
    await Import.dispatch('first');
    await Import.dispatch('second');
    const stop = new AbortController();
    const working = queue.work({ signal: stop.signal });
    await waitUntil('it starts', () => ran.length > 0);
    stop.abort();
    await working;
    expect(outcomes()).toEqual(['JobReleased']);
    await drain();
    expect(ran).toEqual([
      ['first', 1],
      ['first', 1],
      ['second', 1],
    ]);
  });
});

describeWithServer(describe, 'redis')('on BullMQ', () => {
  test('a job that outlasts its lease has it renewed, and no second copy starts', async () => {
    const finish = deferred();
    let starts = 0;
    const Slow = jobThat(() => (++starts === 1 ? finish.promise : undefined));
    const options = { jobs: [Slow], lease: 2, redis: await emptyRedis() };
    const [first, second] = [await setUp('sqlite', options), await setUp('sqlite', options)];
    await first.queue.push(new Slow());
    const working = first.drain();
    await waitUntil('it starts', () => starts > 0);
    await second.queue.work({ maxTime: 3.5, sleep: 0.1 });
    finish.resolve();
    await working;
    expect([starts, first.outcomes(), first.errors]).toEqual([1, ['JobProcessed'], []]);
  });
});

describe('a worker', () => {
  test('that is stopped finishes its job, which may dispatch, and takes no other', async () => {
    const Slow = jobThat(async (job) => {
      await once(job.stopping, 'abort');
      await sleep(20);
      await Slow.dispatch('follow-up');
    });
    const { queue, emitted, outcomes, rows } = await setUp('sqlite', { jobs: [Slow] });
    await Slow.dispatch();
    await Slow.dispatch();
    const working = queue.work();
    await waitUntil('it starts', () => emitted.length > 0);
    await queue.close();
    await working;
    expect(outcomes()).toEqual(['JobProcessed']);
    expect(await rows()).toMatchObject([{ lease: null }, { lease: null }]);
  });

  test('that is stopped while it reserves a job hands that job back', async () => {
    const Idle = jobThat(() => {});
    const { queue, events, emitted, rows } = await setUp('sqlite', { jobs: [Idle] });
    await Idle.dispatch();
    const stop = new AbortController();
    events.listen(QueryExecuted, () => stop.abort());
    await queue.work({ signal: stop.signal });
    expect([emitted, await rows()]).toMatchObject([[], [{ lease: null, failures: 0 }]]);
  });

  test('runs one job with once, and none with a signal that has aborted', async () => {
    const Idle = jobThat(() => {});
    const { queue, rows } = await setUp('sqlite', { jobs: [Idle] });
    await Promise.all([Idle.dispatch(), Idle.dispatch()]);
    await queue.work({ signal: AbortSignal.abort() });
    await queue.work({ once: true });
    expect(await rows()).toHaveLength(1);
  });

  test('puts a job that releases itself behind the others, for as long as it asks', async () => {
    const ran = [];
    const Waits = jobThat(async (job) => {
      await sleep(5);
      if (ran.push(job.value) === 1) job.release();
      else if (job.value === 'waits') job.release('1h');
    });
    const { drain, emitted, rows } = await setUp('sqlite', { jobs: [Waits] });
    await Waits.dispatch('waits');
    await Waits.dispatch('other');
    await drain();
    expect(ran).toEqual(['waits', 'other', 'waits']);
    expect(emitted.at(-1)).toMatchObject({ type: 'JobReleased', attempts: 1, delayMs: 3_600_000 });
    expect(await rows()).toHaveLength(1);
  });

  test.each([
    ['throws on its signal', (job) => sleep(600_000, undefined, { signal: job.signal })],
    ['returns on its signal', (job) => once(job.signal, 'abort')],
    ['never ends', () => new Promise(() => {})],
  ])('times out a job that %s, and goes on', async (_how, handle) => {
    const Slow = jobThat((job) => job.value && handle(job), { timeout: '200ms' });
    const { drain, emitted, outcomes } = await setUp('sqlite', { jobs: [Slow] });
    await Slow.dispatch(true);
    await Slow.dispatch(false);
    await drain();
    expect([outcomes(), emitted[1].error]).toEqual([['JobFailed', 'JobProcessed'], coded('E_JOB_TIMEOUT')]);
  });

  test('gives its own tries, timeout and backoff only to jobs that set none', async () => {
    const handle = (job) => sleep(job.value, undefined, { signal: job.signal });
    const jobs = [
      jobThat(handle),
      jobThat(handle, { timeout: 0 }, 'Endless'),
      jobThat(handle, { timeout: '52w' }, 'Long'),
    ];
    const { drain, emitted, outcomes } = await setUp('sqlite', { jobs });
    await jobs[0].dispatch(600_000);
    await jobs[1].dispatch(100);
    await jobs[2].dispatch(100);
    await drain({ tries: 2, timeout: '10ms', backoff: '1h' });
    expect(outcomes()).toEqual(['JobAttemptFailed', 'JobProcessed', 'JobProcessed']);
    expect(emitted[1]).toMatchObject({ error: coded('E_JOB_TIMEOUT'), delayMs: 3_600_000 });
  });

  test("runs each job in a fresh context, with only its dispatcher's request id", async () => {
    const contexts = [];
    const Looks = jobThat(() => contexts.push(currentContext()));
    const { drain } = await setUp('sqlite', { jobs: [Looks] });
    const ids = [
      await withContext({ requestId: 'dispatcher', bindingContext: 'acme' }, () => Looks.dispatch()),
      await Looks.dispatch(),
    ];
    await withContext({ requestId: 'starter', bindingContext: 'other', log: { user: 1 } }, drain);
    expect(contexts).toEqual([
      { requestId: 'dispatcher', log: { jobId: ids[0], jobName: 'TestJob' } },
      { log: { jobId: ids[1], jobName: 'TestJob' } },
    ]);
  });

  test('lets the event loop turn after a job that held it, also on a driver that never waits', async () => {
    const order = [];
    const Blocking = jobThat(() => {
      order.push('job');
      setImmediate(() => order.push('turn'));
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    });
    const { drain } = await setUp('sqlite', { jobs: [Blocking], driver: memoryDriver() });
    await Promise.all([Blocking.dispatch(), Blocking.dispatch()]);
    await drain();
    expect(order).toEqual(['job', 'turn', 'job', 'turn']);
  });

  test('lets the event loop turn while the clock stands still', async () => {
    const stop = new AbortController();
    const Endless = jobThat(async (job) => {
      if (job.value === 5) setImmediate(() => stop.abort());
      if (job.value < 2000) await Endless.dispatch(job.value + 1);
    });
    const { queue, drain } = await setUp('sqlite', { jobs: [Endless], driver: memoryDriver() });
    await Endless.dispatch(0);
    const clock = jest.spyOn(performance, 'now').mockReturnValue(performance.now());
    await drain({ signal: stop.signal }).finally(() => clock.mockRestore());
    expect((await queue.size()).waiting).toBe(1);
  });

  test('lets a timer stop an endless run of quick jobs', async () => {
    const stop = new AbortController();
    const Endless = jobThat(async (job) => {
      if (job.value === 5) setTimeout(() => stop.abort(), 20);
      if (job.value < 100_000) await Endless.dispatch(job.value + 1);
    });
    const { queue, drain } = await setUp('sqlite', { jobs: [Endless], driver: memoryDriver() });
    await Endless.dispatch(0);
    await drain({ signal: stop.signal });
    expect((await queue.size()).waiting).toBe(1);
  });

  test('that is meant to end gives up on a queue that keeps failing', async () => {
    const { drain, errors } = await setUp('sqlite', { install: false });
    await expect(drain()).rejects.toMatchObject({
      code: 'E_QUEUE_UNAVAILABLE',
      hint: expect.stringContaining('tenon migrate'),
    });
    expect(errors).toEqual(Array(4).fill(coded('E_QUEUE_NOT_INSTALLED')));
  });

  test.each([[{ queues: [] }], [{ queues: 'high' }], [{ tries: 1.5 }], [{ sleep: -1 }], [{ queue: 'high' }]])(
    'refuses the options %j',
    async (options) => {
      const { drain } = await setUp('sqlite');
      await expect(drain(options)).rejects.toEqual(
        coded(expect.stringMatching(/^E_(OPTION|INVALID_DURATION)/)),
      );
    },
  );
});
