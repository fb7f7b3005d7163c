import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { assertSame, HOUR_MS, stored, take, takeAll, type QueueCases } from './queue-case.js';

export const storageCases: QueueCases = {
  async 'keeps a job whole, whatever its envelope holds'({ driver }) {
    const job = { ...stored('Ünï 🧾', 'a:b/c.d'), envelope: `not JSON '"\\ ? $1 🧾 ${'x'.repeat(100_000)}` };
    await driver.push([job]);
    const { id, name, queue, envelope, failures, takeovers } = await take(driver, HOUR_MS, job.queue);
    assertSame({ id, name, queue, envelope, delayMs: 0 }, job);
    assertSame([failures, takeovers], [0, 0]);
  },

  async 'gives jobs oldest first, and keeps queues apart, also by case'({ driver }) {
    await driver.push([stored('1'), stored('other', 'Default'), stored('2')]);
    await driver.push([stored('3')]);
    assertSame((await driver.queues()).sort(), ['Default', 'default']);
    assertSame(await takeAll(driver), ['1', '2', '3']);
    assertSame(await driver.queues(), ['Default']);
  },

  async 'takes more jobs in one push than fit in one statement'({ driver }) {
    await driver.push(Array.from({ length: 1200 }, (_, index) => stored(String(index))));
    assert.equal((await driver.size('default')).waiting, 1200);
    assert.equal((await take(driver)).name, '0');
  },

  async 'holds a delayed job back until it is due'({ driver }) {
    await driver.push([stored('later', 'default', HOUR_MS), stored('soon', 'default', 30)]);
    assert.equal((await take(driver)).name, 'soon');
    assert.equal(await driver.reserve('default', HOUR_MS), undefined);
  },

  async 'leaves out an id that is waiting or running, and takes it again once it is done'({ driver }) {
    const [job, other] = [stored('job'), stored('other')];
    await driver.push([job, job]);
    await driver.push([job]);
    const running = await take(driver);
    await driver.push([job, other]);
    assertSame(await takeAll(driver), ['other']);
    await running.complete();
    await driver.push([job]);
    assertSame(await takeAll(driver), ['job']);
  },

  async 'gives each job to one of many who ask at once'({ driver }) {
    const jobs = Array.from({ length: 30 }, (_, index) => stored(`job ${index}`));
    await driver.push(jobs);
    const shares = await Promise.all(Array.from({ length: 5 }, () => takeAll(driver)));
    assertSame(shares.flat().sort(), jobs.map((job) => job.name).sort());
  },

  async 'a released job keeps its place without a delay, and goes behind with one'({ driver }) {
    await driver.push([stored('first'), stored('second')]);
    assert.equal(await (await take(driver)).release(1), true);
    const again = await take(driver);
    assertSame([again.name, again.failures], ['first', 1]);
    await sleep(5);
    assert.equal(await again.release(2, 0), true);
    assert.equal(await (await take(driver)).release(0, HOUR_MS), true);
    const last = await take(driver);
    assertSame([last.name, last.failures], ['first', 2]);
    assertSame(await driver.size('default'), { waiting: 0, delayed: 1, running: 1 });
  },

  async 'a job whose lease ran out is taken over, and its first holder can do nothing more'({ driver }) {
    await driver.push([stored('job')]);
    const first = await take(driver, 50);
    const second = await take(driver);
    assertSame([second.id, second.failures, second.takeovers], [first.id, 0, 1]);
    const steps = [
      first.renew(),
      first.complete(),
      first.release(1),
      first.release(1, 0),
      first.fail('late'),
    ];
    assertSame(await Promise.all(steps), [false, false, false, false, false]);
    assertSame(await driver.failed(1), []);

    assert.equal(await second.release(0), true);
    const third = await take(driver);
    assertSame([third.failures, third.takeovers, await third.complete()], [0, 0, true]);
    assert.equal(await third.complete(), false);
  },

  async 'a lease that is renewed outlasts its length'({ driver }) {
    await driver.push([stored('job')]);
    const held = await take(driver, 1500);
    for (let round = 0; round < 17; round++) {
      await sleep(100);
      assert.equal(await held.renew(), true);
      assert.equal(await driver.reserve('default', HOUR_MS), undefined);
    }
  },

  async 'clearing a queue spares its running jobs and the other queues'({ driver }) {
    await driver.push([
      stored('running'),
      stored('due'),
      stored('later', 'default', HOUR_MS),
      stored('x', 'other'),
    ]);
    const running = await take(driver);
    assertSame(await driver.size('default'), { waiting: 1, delayed: 1, running: 1 });
    assert.equal(await driver.clear('default'), 2);
    assertSame(await driver.size('default'), { waiting: 0, delayed: 0, running: 1 });
    assertSame([await running.complete(), await takeAll(driver, 'other')], [true, ['x']]);
  },

  async 'failed jobs are listed newest first, and retried whole with no try used'({ driver }) {
    const [first, second] = [stored('first'), stored('second', 'other')];
    await driver.push([first, second]);
    await (await take(driver)).release(3, 0);
    assert.equal(await (await take(driver)).fail('Error: 🧾\n    at x'), true);
    await sleep(5);
    await (await take(driver, HOUR_MS, 'other')).fail('second');

    const [newest, oldest] = await driver.failed(10);
    assertSame([newest?.id, newest?.queue, oldest?.name], [second.id, 'other', 'first']);
    assert.equal(oldest?.error, 'Error: 🧾\n    at x');
    assert.ok(Math.abs(oldest.failedAt.getTime() - Date.now()) < HOUR_MS);
    assertSame([(await driver.failed(1)).length, await driver.queues()], [1, []]);

    const counts = await Promise.all([driver.retry(first.id), driver.retry(first.id), driver.retry('none')]);
    assert.equal(counts[0] + counts[1] + counts[2], 1);
    const retried = await take(driver);
    assertSame([retried.id, retried.envelope, retried.failures], [first.id, first.envelope, 0]);
    assertSame(
      [await driver.retry(), await takeAll(driver, 'other'), await driver.failed(1)],
      [1, ['second'], []],
    );
  },

  async 'failed jobs are deleted by id, by age and all at once, and no other job with them'({ driver }) {
    const [forgotten, waiting] = [stored('forgotten'), stored('waiting')];
    await driver.push([forgotten, stored('pruned'), stored('flushed'), waiting]);
    for (let count = 0; count < 2; count++) await (await take(driver)).fail('error');
    assertSame([await driver.forget(forgotten.id), await driver.forget(forgotten.id)], [true, false]);
    assertSame([await driver.forget(waiting.id), await driver.retry(waiting.id)], [false, 0]);
    await sleep(20);
    assertSame([await driver.prune(HOUR_MS), await driver.prune(5)], [0, 1]);
    await (await take(driver)).fail('error');
    assertSame([await driver.prune(), await driver.failed(1), await takeAll(driver)], [1, [], ['waiting']]);
  },
};
