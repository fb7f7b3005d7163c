import { writeFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { EventDispatcher, token } from '@tenonjs/contracts';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import { Database, DatabaseManager } from '@tenonjs/database';
import { JobQueue, QueueManager } from '@tenonjs/queue';
import { QueueServiceProvider } from '@tenonjs/queue/provider';
import { startNode, waitUntil } from '@tenonjs/tooling/sandbox';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { Greet, WaitForStop } from './fixtures/app/app/jobs/jobs.js';
import { open, tenon } from './open-application.js';
import { afterTest, coded, emptyDatabase, jobThat } from './set-up.js';

describeEachDialect(describe, (dialect) => {
  test('migrate makes the tables, queue:work runs a discovered job, and a rollback drops them', async () => {
    const { app, run, logLines } = await open({ env: (await emptyDatabase(dialect)).env });
    const id = await withContext({ app, requestId: 'request-1' }, () => Greet.dispatch('Ann'));
    expect(await run('queue:work', '--stop-when-empty')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(new RegExp(`^\\S+Z Greet ${id} done in \\d+ms\n$`)),
    });
    expect(logLines()).toMatchObject([{ message: 'Hello.', who: 'Ann', requestId: 'request-1', jobId: id }]);

    await app.command('migrate:rollback');
    const { schema } = app.make(Database);
    expect([await schema.hasTable('jobs'), await schema.hasTable('job_outbox')]).toEqual([false, false]);
  });
});

describe('commands', () => {
  test('queue:work serves the queues that it is given, in order, and one job with --once', async () => {
    const { app, run, logLines } = await open();
    for (const queue of ['low', 'default', 'high', 'low'])
      await app.run(() => Greet.dispatch(queue).onQueue(queue));
    await run('queue:work', 'database', '--queue', 'high,low', '--once');
    await run('queue:work', '--queue', 'high, low', '--stop-when-empty');
    expect(logLines().map((line) => line.who)).toEqual(['high', 'low', 'low']);
  });

  test('a failed job is listed, and retried by id or with all', async () => {
    const { app, run } = await open({ env: { GREETING_FAILS: 'yes' } });
    const ids = await app.run(() => Promise.all([Greet.dispatch(), Greet.dispatch()]));
    const { stdout } = await run('queue:work', '--stop-when-empty', '--tries', '2');
    expect(stdout.match(/(will be retried|failed): Nobody is home\. Try later\.$/gm)).toHaveLength(4);

    const { output } = await app.command('queue:failed');
    for (const id of ids)
      expect(output).toMatch(new RegExp(`${id} .*Greet .*default .*Error: Nobody is home`));
    expect((await app.command('queue:failed', { limit: 1 })).output).toContain('Raise --limit');
    expect(await run('queue:retry', ids[0], 'nonsense')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(ids[0]),
      stderr: expect.stringContaining('No failed job has the id nonsense'),
    });
    expect((await run('queue:retry')).code).not.toBe(0);
    expect((await run('queue:retry', 'all')).stdout).toContain('Queued 1 failed job again.');
    expect((await app.command('queue:failed')).output).toContain('No failed jobs.');
  });

  test('queue:work applies --timeout', async () => {
    const { app, run } = await open();
    await app.run(() => WaitForStop.dispatch());
    expect((await run('queue:work', '--once', '--timeout', '0.2')).stdout).toContain('timeout of 0.2s');
  });

  test.each([[['queue:work', '--sleep', '0.05']], [['serve', '--port', '0', '--work']]])(
    'on SIGTERM %j lets a job hand itself back, and exits cleanly',
    async (args) => {
      const { app, env } = await open();
      const worker = startNode([...tenon, ...args], { env });
      afterTest(() => worker.stop('SIGKILL'));
      await app.run(() => WaitForStop.dispatch());
      await worker.waitForOutput(/^waiting/m);
      expect(await worker.stop()).toMatchObject({ code: 0, stderr: '' });
      expect(await app.make(Database).table('jobs').get()).toMatchObject([{ lease: null, failures: 0 }]);
    },
  );
});

describe('in an application', () => {
  test('each job has the application and a scope of its own, closed after it', async () => {
    const Unit = token('Unit');
    const seen = [];
    class Scoped extends jobThat(() => {}) {
      static injectMethods = { handle: [Unit] };
      handle(unit) {
        seen.push([unit.serial, currentContext().app === app && app.make(Unit) === unit]);
      }
    }
    const { app } = await open();
    let serial = 0;
    app.scoped(Unit, () => ({ serial: ++serial }), { dispose: (unit) => seen.push(`closed ${unit.serial}`) });
    app.make(QueueManager).register([Scoped]);
    await app.run(() => Promise.all([Scoped.dispatch(), Scoped.dispatch()]));
    await app.make(JobQueue).work({ stopWhenEmpty: true });
    expect(seen).toEqual([[1, true], 'closed 1', [2, true], 'closed 2']);
  });

  test('closing it waits for the running job before it closes what the job uses', async () => {
    const Mailer = token('Mailer');
    const steps = [];
    const Slow = jobThat(async (job) => {
      app.make(Mailer);
      steps.push('started');
      await waitUntil('the worker stops', () => job.stopping.aborted);
      steps.push('finished');
    });
    const { app } = await open();
    app.singleton(Mailer, () => ({}), { dispose: () => steps.push('closed') });
    app.make(QueueManager).register([Slow]);
    await app.run(() => Slow.dispatch());
    const working = app.make(JobQueue).work();
    await waitUntil('it starts', () => steps.length > 0);
    await app.close();
    await working;
    expect(steps).toEqual(['started', 'finished', 'closed']);
  });

  test('closing it waits for a dispatch that nobody awaited', async () => {
    const { env } = await open();
    const { app } = await open({ env, migrate: false });
    void app.run(() => Greet.dispatch());
    await app.close();
    expect(await (await open({ env })).app.make(Database).table('jobs').count()).toBe(1);
  });

  test('a connection may have its own database and table, and a job can be sent to it', async () => {
    const { app } = await open({
      config: {
        database: { connections: { side: { driver: 'sqlite', filename: 'side.sqlite' } } },
        queue: { connections: { slow: { driver: 'database', connection: 'side', table: 'slow_jobs' } } },
      },
    });
    const id = await app.run(() => Greet.dispatch().onConnection('slow'));
    expect(await app.make(DatabaseManager).connection('side').table('slow_jobs').get()).toMatchObject([
      { job_id: id },
    ]);
    const side = app.make(DatabaseManager).connection('side');
    await app.run(() => app.make(Database).transaction(() => Greet.dispatch().onConnection('slow')));
    expect(await side.table('slow_jobs').count()).toBe(2);
    await expect(app.run(() => side.transaction(() => Greet.dispatch()))).rejects.toEqual(
      coded('E_OUTBOX_MISSING'),
    );
  });

  test('a connection has an outbox on each database that it lists', async () => {
    const { app } = await open({
      config: {
        database: { connections: { side: { driver: 'sqlite', filename: 'side.sqlite' } } },
        queue: { connections: { database: { outbox: ['side'] } } },
      },
    });
    const side = app.make(DatabaseManager).connection('side');
    await app.run(() => side.transaction(() => Greet.dispatch()));
    expect([await app.make(Database).table('jobs').count(), await side.table('job_outbox').count()]).toEqual([
      1, 0,
    ]);
  });

  test('a listener that dispatches after the commit does so, and its failure is logged', async () => {
    class Paid {}
    const { app, logLines } = await open();
    const [events, db] = [app.make(EventDispatcher), app.make(Database)];
    events.listen(Paid, () => Greet.dispatch());
    events.listen(Paid, () => Promise.reject(new Error('too late')));
    const pay = (outcome) =>
      app.run(() => db.transaction(() => events.dispatchAfterCommit(new Paid()).then(outcome)));
    await expect(pay(() => Promise.reject(new Error('declined')))).rejects.toThrow('declined');
    await pay(() => {});
    expect(await db.table('jobs').count()).toBe(1);
    expect(logLines()).toMatchObject([
      { message: 'A listener of Paid failed.', error: { message: 'too late' } },
    ]);
  });

  test('the diagnosis names missing tables and the job whose dependency is not bound', async () => {
    class Needy extends jobThat(() => {}) {
      static injectMethods = { failed: [token('Pager')] };
    }
    const { app } = await open({ migrate: false });
    const diagnose = () => new QueueServiceProvider().diagnose(app);
    expect(await diagnose()).toMatchObject([
      { level: 'error', subject: 'Queue connection database', hint: expect.stringContaining('migrate') },
      { level: 'ok', message: expect.stringMatching(/^Found \d job classes/) },
    ]);
    await app.command('migrate');
    app.make(QueueManager).register([Needy]);
    expect(await diagnose()).toMatchObject([
      { level: 'ok' },
      { level: 'ok' },
      { level: 'error', subject: 'Job Needy', message: expect.stringContaining('Pager') },
    ]);
  });
});

test("doctor checks a worker's log channels too, and LOG_LEVEL applies to its jobs", async () => {
  const { app, run } = await open({ env: { LOG_CHANNEL: 'console', LOG_LEVEL: 'warning' } });
  await app.run(() => Greet.dispatch());
  expect(await run('queue:work', '--once')).toMatchObject({
    stdout: expect.stringContaining('done'),
    stderr: '',
  });
  expect((await app.command('doctor')).exitCode).toBe(0);

  writeFileSync(app.storagePath('logs'), 'a file where the folder should be');
  expect(await app.command('doctor')).toMatchObject({
    exitCode: 1,
    output: expect.stringMatching(/Log channel file.*logs is not a folder/),
  });
});
