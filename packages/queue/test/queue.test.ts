import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { syncDriver } from '../src/drivers/sync.js';
import { coded, memoryQueue } from './memory-queue.js';

test('the fluent options win over the fields', async () => {
  const { Task, driver } = memoryQueue();
  Object.assign(Task.prototype, { tries: 9, timeout: 9, backoff: 9 });
  await Task.dispatch().tries(3).timeout(300).backoff([30, '1m']);
  expect(JSON.parse((await driver.reserve('default', 1)).envelope)).toMatchObject({
    tries: 3,
    timeoutMs: 300_000,
    backoffMs: [30_000, 60_000],
  });
});

test('dispatchIf and dispatchUnless follow their condition, and refuse a promise', async () => {
  const { Task, drain, ran } = memoryQueue();
  expect(await Task.dispatchIf(false, 1).delay(1)).toBeUndefined();
  await Task.dispatchIf(() => true, 2);
  await Task.dispatchUnless(true, 3);
  await Task.dispatchUnless(null, 4);
  expect(() => Task.dispatchIf(Promise.resolve(false), 5)).toThrow(coded('E_OPTION_INVALID'));
  await drain();
  expect(ran).toEqual([2, 4]);
});

test('pushOn, later and bulk place their jobs, and bulk queues none when one is bad', async () => {
  const { queue, Task, drain, ran, travel } = memoryQueue();
  await queue.later(60, new Task('later'));
  await queue.pushOn('mail', new Task('mail'));
  expect(await queue.bulk(new Set([new Task(1), new Task(2)]))).toHaveLength(2);
  await expect(queue.bulk([new Task(3), new Task(() => {})])).rejects.toEqual(coded('E_VALUE_UNSTORABLE'));
  await drain();
  travel(60);
  await drain({ queues: ['mail', 'default'] });
  expect(ran).toEqual([1, 2, 'mail', 'later']);
});

test('a popped job can be read, released, run or deleted, and ends only once', async () => {
  const { queue, Task, ran } = memoryQueue();
  const [id] = await queue.bulk([new Task(1), new Task(2)]);
  const first = await queue.pop();
  expect([first.id, first.attempts, await first.payload(), await first.release()]).toEqual([
    id,
    1,
    { value: 1 },
    true,
  ]);
  await (await queue.pop()).delete();
  const again = await queue.pop();
  await again.run();
  await again.run();
  expect([ran, await queue.pop()]).toEqual([[1], undefined]);
});

test('dispatchSync gives the result of any object, or calls failed and throws', async () => {
  const { queue, Task } = memoryQueue((job) => job.value * 2);
  expect([await Task.dispatchSync(21), await queue.dispatchSync({ handle: () => 'plain' })]).toEqual([
    42,
    'plain',
  ]);
  const failures = [];
  const error = new Error('no');
  const failing = { handle: () => Promise.reject(error), failed: (given) => failures.push(given) };
  await expect(queue.dispatchSync(failing)).rejects.toBe(error);
  expect([failures, await queue.failed()]).toEqual([[error], []]);
});

test('a worker runs as many jobs at once as its concurrency, and waits for what they queue', async () => {
  let [running, most] = [0, 0];
  const { queue, Task, drain, ran } = memoryQueue(async (job) => {
    most = Math.max(most, ++running);
    await sleep(job.value === 19 ? 30 : 1);
    if (job.value === 19) await Task.dispatch('last');
    running--;
  });
  await queue.bulk(Array.from({ length: 20 }, (_, index) => new Task(index)));
  await drain({ concurrency: 12, sleep: '1h' });
  expect([most, ran.length, ran.at(-1)]).toEqual([12, 21, 'last']);
});

test('a stopping worker finishes all its current jobs, and takes no other', async () => {
  const stop = new AbortController();
  const finished = [];
  const { queue, Task } = memoryQueue(async (job) => {
    if (job.value === 2) stop.abort();
    await sleep(10);
    finished.push(job.value);
  });
  await queue.bulk([new Task(1), new Task(2), new Task(3)]);
  await queue.work({ concurrency: 2, signal: stop.signal });
  expect([finished, await queue.size()]).toEqual([[1, 2], { waiting: 1, delayed: 0, running: 0 }]);
});

test("the sync driver runs a job at once through its tries, and throws the job's last error", async () => {
  const { queue, Task, ran } = memoryQueue(
    (job) => job.value === 'bad' && Promise.reject(new Error('no')),
    syncDriver,
  );
  class Unregistered extends Task {}
  await Unregistered.dispatch('good').delay('1h');
  await expect(Task.dispatch('bad').tries(2).backoff('1h')).rejects.toThrow('no');
  expect([ran, (await queue.failed()).length]).toEqual([['good', 'bad', 'bad'], 1]);
});

test("a queue's name in place of the options, or a controller in place of its signal, is refused", async () => {
  const { queue, Task } = memoryQueue();
  const pushes = [
    () => queue.push(new Task(), 'mail'),
    () => queue.push(new Task(), null),
    () => queue.later(1, new Task(), 'mail'),
    () => queue.pushOn('high', new Task(), 'mail'),
    () => queue.bulk([new Task()], 'mail'),
  ];
  for (const push of pushes) {
    await expect(push()).rejects.toMatchObject({
      code: 'E_OPTION_INVALID',
      hint: expect.stringContaining('{ queue:'),
    });
  }
  for (const options of [{ signal: new AbortController() }, { once: 'false' }, { stopWhenEmpty: 1 }])
    await expect(queue.work(options)).rejects.toEqual(coded('E_OPTION_INVALID'));
});
