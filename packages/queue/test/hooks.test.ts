import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { exposedTo } from '@tenonjs/contracts/support';
import { openEnvelope } from '../src/envelope.js';
import { coded, memoryQueue } from './memory-queue.js';

const metadata = { batch: { id: 7 } };

function withHook(work?, hook = {}) {
  const context = memoryQueue(work);
  const heard = [];
  const settled = (_job, _data, { status, error }) => heard.push(error?.code ?? status);
  context.queue.addHook('batch', { settled, ...hook });
  return { ...context, heard };
}

test('what a hook exposes reaches the job, and only the final outcome settles', async () => {
  const seen = [];
  const { queue, Task, drain, heard } = withHook(
    (job) => {
      seen.push(job.batch, exposedTo(job, 'other'));
      if (job.attempts === 1) throw new Error('once');
    },
    { starting: ({ attempts }, { id }) => ({ expose: `${id}.${attempts}` }) },
  );
  await queue.push(new Task(), { metadata, tries: 2 });
  await drain();
  expect([seen, heard]).toEqual([['7.1', undefined, '7.2', undefined], ['succeeded']]);
});

test.each([
  ['E_JOB_UNKNOWN', { name: 'Gone' }],
  ['E_JOB_UNREADABLE', { payload: { value: { $type: 'Nonsense' } } }],
  ['E_JOB_UNREADABLE', { payload: 'text' }],
  ['E_JOB_HOOK_UNKNOWN', { metadata: { ...metadata, chain: [] } }],
])('a job that cannot run settles as failed with %s', async (code, damage) => {
  const { queue, Task, drain, heard, ran } = withHook();
  const sealed = queue.seal(new Task(), { metadata });
  await queue.pushSealed([{ ...sealed, envelope: { ...sealed.envelope, ...damage } }]);
  await drain();
  expect([heard, ran, (await queue.failed()).length]).toEqual([[code], [], 1]);
});

test('an abandoned job settles as failed', async () => {
  const { queue, Task, drain, heard, travel } = withHook();
  await queue.push(new Task(), { metadata });
  for (let deaths = 0; deaths < 6; deaths++) await queue.pop().then(() => travel(21));
  await drain();
  expect(heard).toEqual(['E_JOB_ABANDONED']);
});

test('a worker that lost its lease settles nothing', async () => {
  const { queue, Task, drain, heard, travel, errors } = withHook(() => (travel(21), queue.pop()));
  await queue.push(new Task(), { metadata });
  await drain();
  expect([heard, errors]).toEqual([[], [coded('E_JOB_LEASE_LOST')]]);
});

test('while settled throws the job is not acknowledged, and is then delivered again', async () => {
  let failuresLeft = 6;
  const { queue, Task, drain, ran, travel, errors } = withHook(undefined, {
    settled: () => failuresLeft-- > 0 && Promise.reject(new Error('down')),
  });
  await queue.push(new Task(1), { metadata });
  await drain();
  expect([ran, (await queue.size()).running, errors[0]]).toEqual([[1], 1, coded('E_JOB_HOOK_FAILED')]);
  travel(21);
  await drain();
  expect([ran, await queue.queues(), await queue.failed()]).toEqual([[1, 1], [], []]);
});

test('metadata that JSON would change, a damaged sealed job and a second hook of one name are refused', async () => {
  const { queue, Task } = withHook();
  for (const batch of [new Date(), { id: 1n }, [Number.NaN], new Map()]) {
    expect(() => queue.seal(new Task(), { metadata: { batch } })).toThrow(coded('E_OPTION_INVALID'));
  }
  const sealed = queue.seal(new Task());
  for (const bad of [
    new Task(),
    { ...sealed, delayMs: '1' },
    { ...sealed, envelope: { ...sealed.envelope, id: 'wait' } },
  ]) {
    await expect(queue.pushSealed([sealed, bad])).rejects.toEqual(coded('E_OPTION_INVALID'));
  }
  expect(await queue.queues()).toEqual([]);
  expect(() => queue.addHook('batch', { settled() {} })).toThrow(coded('E_JOB_HOOK_TAKEN'));
});

test('a sealed job of the first release runs, with its metadata', async () => {
  const sealed = JSON.parse(readFileSync(new URL('fixtures/sealed-v1.json', import.meta.url), 'utf8'));
  const { queue, drain, ran, heard, travel } = withHook();
  await queue.pushSealed([sealed]);
  travel(1);
  await drain({ queues: ['mail'] });
  expect([ran, heard]).toEqual([[42], ['succeeded']]);
  const envelope = JSON.stringify({ ...sealed.envelope, unique: { key: 'k', forMs: 'long' } });
  expect(() => openEnvelope({ id: 'id', envelope })).toThrow(coded('E_JOB_UNREADABLE'));
});

test('before, after and failing see each job, cannot harm it, and can be withdrawn', async () => {
  const { queue, Task, drain, errors } = memoryQueue((job) => job.value && Promise.reject(new Error('no')));
  const seen = [];
  const withdraw = queue.before((connection, job) => seen.push(`${connection} ${job.displayName()}`));
  queue.before(() => Promise.reject(new Error('observer')));
  queue.after(() => (seen.push('after'), withdraw()));
  queue.failing((_connection, _job, error) => seen.push(error.message));
  await queue.bulk([new Task(false), new Task(true)]);
  await drain();
  expect([seen, errors.length]).toEqual([['default Task', 'after', 'no'], 2]);
});

test('a worker takes no job while looping returns false', async () => {
  const { queue, Task, drain, ran } = memoryQueue();
  let looks = 0;
  queue.looping(() => (ran.push('look'), ++looks > 2));
  await Task.dispatch('job');
  await drain({ sleep: 0 });
  expect(ran).toEqual(['look', 'look', 'look', 'job', 'look']);
});
