import { expect, test } from '@jest/globals';
import { JobQueue } from '@tenonjs/contracts';
import { withContext } from '@tenonjs/contracts/context';
import { createAsyncCodec } from '@tenonjs/contracts/support';
import { databaseDriver } from '../src/drivers/database.js';
import { createQueue, Job } from '../src/index.js';

const coded = (code) => expect.objectContaining({ code });

class Ping extends Job {
  handle() {}
}

function applicationWithQueue() {
  const pushes = [];
  const queue = { codec: createAsyncCodec(), push: async (...args) => `id ${pushes.push(args)}` };
  return { pushes, app: { has: (key) => key === JobQueue, make: () => queue } };
}

test("dispatch goes to the ambient application's queue, with the chained options", async () => {
  const { app, pushes } = applicationWithQueue();
  const dispatched = withContext({ app }, () => Ping.dispatch().onQueue('a').onConnection('b').delay(5));
  expect(await dispatched).toBe('id 1');
  expect(pushes).toEqual([[expect.any(Ping), { queue: 'a', connection: 'b', delay: 5 }]]);
});

test('dispatch with no application and no default queue says what to do', async () => {
  await expect(Ping.dispatch()).rejects.toEqual(coded('E_QUEUE_MISSING'));
});

test('a dispatch whose transaction ends before it starts queues nothing', async () => {
  const { app, pushes } = applicationWithQueue();
  const transaction = { isOpen: true, waitFor() {} };
  const dispatched = withContext({ app, transaction }, () => Ping.dispatch());
  transaction.isOpen = false;
  await expect(dispatched).rejects.toEqual(coded('E_TRANSACTION_ENDED'));
  expect(pushes).toEqual([]);
});

test('a job that is called directly sees a first attempt, and has no queue to go back to', () => {
  const job = new Ping();
  expect([job.attempts, job.signal.aborted, job.stopping.aborted]).toEqual([1, false, false]);
  expect(job.jobId).not.toBe(new Ping().jobId);
  expect(() => job.release()).toThrow(coded('E_JOB_NOT_RUNNING'));
});

const db = { afterCommit() {} };
const driver = databaseDriver({ db });
class Twin extends Ping {
  static jobName = 'Ping';
}

test.each([
  [() => createQueue({}), 'E_OPTION_INVALID'],
  [() => createQueue({ driver, retries: 3 }), 'E_OPTION_UNKNOWN'],
  [() => createQueue({ driver, jobs: Ping }), 'E_OPTION_INVALID'],
  [() => createQueue({ driver, jobs: [new Ping()] }), 'E_OPTION_INVALID'],
  [() => createQueue({ driver, jobs: [Ping, Twin] }), 'E_JOB_NAME_TAKEN'],
  [() => createQueue({ driver, lease: 0 }), 'E_OPTION_INVALID'],
  [() => createQueue({ driver, maxTakeovers: -1 }), 'E_OPTION_INVALID'],
  [() => createQueue({ driver, queue: '' }), 'E_OPTION_INVALID'],
  [() => databaseDriver({}), 'E_OPTION_INVALID'],
  [() => databaseDriver({ db, table: 'jobs; drop table users' }), 'E_OPTION_INVALID'],
  [() => databaseDriver({ db, afterCommit: true }), 'E_OPTION_UNKNOWN'],
])('a bad option is refused at the start (%#)', (create, code) => {
  expect(create).toThrow(coded(code));
});
