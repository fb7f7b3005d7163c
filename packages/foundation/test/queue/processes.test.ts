import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from '@jest/globals';
import { QueryExecuted } from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import { runNode, temporaryFolders, waitUntil } from '@tenonjs/tooling/sandbox';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { runsIn, start } from './child-process.js';
import { deferred, emptyDatabase, jobThat, setUp } from './set-up.js';

const folder = temporaryFolders(afterAll);
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const TestJob = jobThat(() => {});

describeEachDialect(describe, (dialect) => {
  test('the job of a killed worker is taken over, without using up its only try', async () => {
    const { target, rows } = await setUp(dialect);
    await TestJob.dispatch('job');
    const victim = start(target, 'worker', { LEASE: '2s', BEHAVIOUR: 'hang' });
    await victim.waitForOutput(/ran job/);
    const heir = start(target, 'worker');
    await victim.stop('SIGKILL');

    await heir.waitForOutput(/ran job/);
    const result = await heir.stop();
    expect([runsIn(result), result.code, result.stderr]).toEqual([['ran job attempt 1'], 0, '']);
    expect([await rows(), await rows('failed_jobs')]).toEqual([[], []]);
  });

  test('several workers share the jobs, and each job runs once', async () => {
    const { db, target, rows } = await setUp(dialect);
    const workers = [1, 2, 3].map(() => start(target, 'worker'));
    await Promise.all(workers.map((worker) => worker.waitForOutput(/ready/)));
    const values = Array.from({ length: 300 }, (_, index) => index);
    await db.transaction(() => Promise.all(values.map((value) => TestJob.dispatch(value))));
    await waitUntil('the queue is empty', async () => (await db.table('jobs').count()) === 0);

    const results = await Promise.all(workers.map((worker) => worker.stop()));
    const ran = results.flatMap(runsIn).map((line) => Number(line.split(' ')[1]));
    expect(ran.sort((a, b) => a - b)).toEqual(values);
    expect(results.filter((result) => runsIn(result).length > 0).length).toBeGreaterThan(1);
    expect(results).toMatchObject(Array(3).fill({ code: 0, stderr: '' }));
    expect(await rows('failed_jobs')).toEqual([]);
  });

  test('a killed producer leaves the job that it committed, and not the one that it had not', async () => {
    const { target } = await setUp(dialect);
    expect((await start(target, 'killed producer').exited).signal).toBe('SIGKILL');
    expect(runsIn(await start(target, 'drainer').exited)).toEqual(['ran committed attempt 1']);
  });

  test('a process that forgets an await and closes has queued its job', async () => {
    const { target, rows } = await setUp(dialect);
    expect(await start(target, 'careless producer').exited).toMatchObject({ code: 0, stderr: '' });
    expect(await rows()).toHaveLength(1);
  });

  test('the commit guarantee holds with two installed copies of the contracts', async () => {
    const copy = folder();
    for (const part of ['contracts/dist', 'contracts/package.json', 'queue/dist', 'queue/package.json']) {
      cpSync(path(`../../../${part}`), join(copy, 'node_modules/@tenonjs', part), { recursive: true });
    }
    const env = { QUEUE_COPY: copy, TARGET: JSON.stringify(await emptyDatabase(dialect)) };
    const { stdout, stderr } = await runNode([path('fixtures/two-copies.js')], { env });
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual({
      areTwoCopies: true,
      refused: 'E_VALUE_UNSTORABLE',
      ran: ['committed'],
    });
  });
});

test("by default a dead worker's lease ends, and is noticed, within 30 seconds", async () => {
  const { target, rows } = await setUp('sqlite');
  await TestJob.dispatch('job');
  await start(target, 'drainer', { BEHAVIOUR: 'die' }).exited;
  const [{ leased_until: leasedUntil }] = await rows();
  expect(leasedUntil).toBeGreaterThan(0);
  expect(leasedUntil).toBeLessThanOrEqual(Date.now() + 20_000);
});

test.each([
  ['die', [['ran job attempt 1'], ['ran job attempt 1'], ['failed E_JOB_ABANDONED']]],
  ['die in failed', [['ran job attempt 1'], ['ran job attempt 1'], ['failed E_JOB_ABANDONED'], []]],
])('a job that kills every worker fails for good (%s)', async (behaviour, expected) => {
  const { queue, target, makeDue } = await setUp('sqlite');
  await TestJob.dispatch('job');
  for (const runs of expected) {
    expect(runsIn(await start(target, 'drainer', { BEHAVIOUR: behaviour }).exited)).toEqual(runs);
    await makeDue();
  }
  expect(await queue.failed()).toMatchObject([{ error: expect.stringContaining('E_JOB_ABANDONED') }]);
});

test('on SQLite, a transaction that outlasts the lease does not cost the worker its job', async () => {
  const { target, rows } = await setUp('sqlite');
  const workers = [1, 2].map(() =>
    start(target, 'worker', { LEASE: '2s', BEHAVIOUR: 'hold the write lock' }),
  );
  await Promise.all(workers.map((worker) => worker.waitForOutput(/ready/)));
  await TestJob.dispatch('job');
  await waitUntil('the job is done', async () => (await rows()).length === 0);
  const results = await Promise.all(workers.map((worker) => worker.stop()));
  expect(results.flatMap(runsIn)).toEqual(['ran job attempt 1']);
});

test('on SQLite, a claim that waited for the write lock does not take a job that was leased meanwhile', async () => {
  const { db, target, rows } = await setUp('sqlite');
  const { driver, events } = await setUp('sqlite', { target });
  await TestJob.dispatch('job');
  const looked = deferred();
  events.listen(QueryExecuted, looked.resolve);
  let reserving: Promise<unknown>;
  await db.transaction(async () => {
    // Another worker's claim, whose lease runs out while the write lock is held.
    await db.kysely.updateTable('jobs').set({ lease: 'holder' }).execute();
    reserving = withFreshContext({}, () => driver.reserve('default', 20_000));
    await looked.promise;
    await nextTurn();
  });
  await sleep(200);
  await db.kysely
    .updateTable('jobs')
    .set({ leased_until: Date.now() + 60_000 })
    .execute();
  expect([await reserving, await rows()]).toMatchObject([undefined, [{ lease: 'holder' }]]);
});

test('a failed dispatch that nobody awaits and no transaction covers is an unhandled rejection', async () => {
  const { target } = await setUp('sqlite');
  const { code, stderr } = await start(target, 'producer of a bad job').exited;
  expect([code, stderr]).toEqual([1, expect.stringContaining('E_VALUE_UNSTORABLE')]);
});

test('a worker error that nobody listens for becomes a warning', async () => {
  const worker = start(await emptyDatabase('sqlite'), 'worker');
  await worker.waitForOutput(/E_WORKER_ERROR.*tables do not exist/);
  expect((await worker.stop()).code).toBe(0);
});
