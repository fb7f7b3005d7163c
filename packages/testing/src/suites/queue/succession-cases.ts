import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  assertSame,
  HOUR_MS,
  stored,
  take,
  takeAll,
  type Driver,
  type QueueCases,
  type Reservation,
} from './queue-case.js';

/** As a worker does it: in one step if the driver can, and otherwise in two. */
async function follow(driver: Driver, job: Reservation, leaseMs = HOUR_MS): Promise<Reservation | undefined> {
  const { isCompleted, next } = (await job.completeAndReserve?.()) ?? {
    isCompleted: await job.complete(),
    next: undefined,
  };
  assert.equal(isCompleted, true);
  return next ?? driver.reserve(job.queue, leaseMs);
}

async function followAll(driver: Driver): Promise<string[]> {
  const names: string[] = [];
  for (let job = await driver.reserve('default', HOUR_MS); job; job = await follow(driver, job)) {
    names.push(job.name);
  }
  return names;
}

export const successionCases: QueueCases = {
  async 'the job after a completed one is the oldest that is due on its queue, whole and leased'({ driver }) {
    const second = stored('Ünï 🧾');
    const passedOver = [stored('other', 'other'), stored('later', 'default', HOUR_MS)];
    await driver.push([stored('first'), ...passedOver, second, stored('third')]);
    const first = await take(driver);
    await (await take(driver)).release(2);

    const next = (await follow(driver, first))!;
    const { id, name, queue, envelope, failures, takeovers } = next;
    assertSame([{ id, name, queue, envelope, delayMs: 0 }, failures, takeovers], [second, 2, 0]);
    assertSame([await first.renew(), await next.renew(), await takeAll(driver)], [false, true, ['third']]);
    assert.equal(await follow(driver, next), undefined);
    assertSame(await driver.size('default'), { waiting: 0, delayed: 1, running: 0 });
  },

  async 'each job follows one of many that complete at once'({ driver }) {
    const jobs = Array.from({ length: 30 }, (_, index) => stored(`job ${index}`));
    await driver.push(jobs);
    const shares = await Promise.all(Array.from({ length: 5 }, () => followAll(driver)));
    assertSame(shares.flat().sort(), jobs.map((job) => job.name).sort());
  },

  async 'jobs that complete at once are each followed from their own queue'({ driver }) {
    const queues = ['default', 'mail', 'default'];
    await driver.push([...queues, ...queues].map((queue, index) => stored(`${queue} ${index}`, queue)));
    const held: Reservation[] = [];
    for (const queue of queues) held.push((await driver.reserve(queue, HOUR_MS))!);
    const next = await Promise.all(held.map((job) => follow(driver, job)));
    assertSame(
      next.map((job) => job?.queue),
      queues,
    );
    assertSame(next.map((job) => job!.name).sort(), ['default 3', 'default 5', 'mail 4']);
  },

  async 'the holder of a completed job has no hold on one that is stored after it'({ driver }) {
    await driver.push([stored('done')]);
    const done = await take(driver);
    await follow(driver, done);
    await driver.push([stored('new')]);
    await take(driver);
    assertSame([await done.release(0), await done.complete(), await done.fail('No.')], [false, false, false]);
    assertSame(await driver.size('default'), { waiting: 0, delayed: 0, running: 1 });
  },

  async 'a holder that lost its lease completes nothing and is given nothing'({ driver }) {
    await driver.push([stored('job')]);
    const first = await take(driver, 50);
    await take(driver);
    await driver.push([stored('waiting')]);
    assertSame((await first.completeAndReserve?.()) ?? { isCompleted: await first.complete() }, {
      isCompleted: false,
    });
    assertSame(await driver.size('default'), { waiting: 1, delayed: 0, running: 1 });
  },

  async 'a job that followed another is taken over, also by a worker that is never idle'({ driver }) {
    await driver.push([stored('busy'), stored('first'), stored('abandoned')]);
    let held = await take(driver);
    const abandoned = (await follow(driver, await take(driver, 1000), 1000))!;
    for (let rounds = 0; held.id !== abandoned.id && rounds < 1000; rounds++) {
      await driver.push([stored('busy')]);
      await sleep(20);
      held = (await follow(driver, held))!;
    }
    assertSame([held.name, held.takeovers, await abandoned.complete()], ['abandoned', 1, false]);
  },
};
