import { describe, expect, test } from '@jest/globals';
import { JobProcessed } from '@tenonjs/queue';
import { describeWithServer } from '@tenonjs/tooling/servers';
import { emptyRedis, jobThat, setUp } from './set-up.js';

function oneJobAfterAnother(driverOptions) {
  async function withJobs(count, handle?) {
    const ran = [];
    const Counted = jobThat((job) => (ran.push(job.value), handle?.(job)));
    const bench = await setUp('sqlite', { jobs: [Counted], ...(await driverOptions()) });
    await bench.queue.bulk(Array.from({ length: count }, (_, index) => new Counted(index)));
    return { ...bench, ran, Counted };
  }

  test.each([1, 3, 10])('maxJobs is exact at a concurrency of %i', async (concurrency) => {
    const { queue, ran } = await withJobs(30);
    await queue.work({ maxJobs: 17, concurrency });
    expect([ran.length, await queue.size()]).toEqual([17, { waiting: 13, delayed: 0, running: 0 }]);
  });

  test('a stop between two jobs leaves the second in its place', async () => {
    const { queue, events, drain, ran } = await withJobs(3);
    const stop = new AbortController();
    events.listen(JobProcessed, () => stop.abort());
    await queue.work({ signal: stop.signal });
    expect([ran, await queue.size()]).toEqual([[0], { waiting: 2, delayed: 0, running: 0 }]);
    await drain();
    expect(ran).toEqual([0, 1, 2]);
  });

  test('a stop while a job is being completed strands no other', async () => {
    const stop = new AbortController();
    const { queue, outcomes } = await withJobs(3, () => void setImmediate(() => stop.abort()));
    await queue.work({ signal: stop.signal });
    expect([outcomes(), await queue.size()]).toEqual([
      ['JobProcessed'],
      { waiting: 2, delayed: 0, running: 0 },
    ]);
  });

  test('a job on a more urgent queue goes before the next on this one', async () => {
    const { queue, drain, ran, Counted } = await withJobs(
      2,
      (job) => job.value === 0 && queue.pushOn('high', new Counted('urgent')),
    );
    await drain({ queues: ['high', 'default'] });
    expect(ran).toEqual([0, 'urgent', 1]);
  });

  test.each(['after', 'looping'])('no job is held while a callback of %s runs', async (moment) => {
    const { queue, drain } = await withJobs(3);
    const held = new Set();
    queue[moment](async () => held.add((await queue.size()).running));
    await drain();
    expect([...held]).toEqual([0]);
  });
}

describe('on SQLite', () => {
  oneJobAfterAnother(() => ({}));
});
describeWithServer(describe, 'redis')('on BullMQ', () => {
  oneJobAfterAnother(async () => ({ redis: await emptyRedis() }));
});
