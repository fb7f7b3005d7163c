import { readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { Clock } from '@tenonjs/contracts';
import { Database } from '@tenonjs/database';
import { JobQueue } from '@tenonjs/queue';
import { startNode } from '@tenonjs/tooling/sandbox';
import { describeWithServer } from '@tenonjs/tooling/servers';
import { Greet, WaitForStop } from './fixtures/app/app/jobs/jobs.js';
import { folder, open, tenon } from './open-application.js';
import { afterTest, emptyRedis } from './set-up.js';

const greet = (app, count) => app.make(JobQueue).bulk(Array.from({ length: count }, () => new Greet()));

test('queue:work stops at --max-jobs, --memory and --max-time, and applies --backoff', async () => {
  const { app } = await open({ env: { GREETING_FAILS: 'yes' } });
  await greet(app, 5);
  const sizeAfter = async (options) => {
    expect((await app.command('queue:work', { tries: 2, backoff: '3600,2h', ...options })).exitCode).toBe(0);
    return app.make(JobQueue).size();
  };
  expect(await sizeAfter({ maxJobs: 2, concurrency: 4, rest: 1 })).toEqual({
    waiting: 3,
    delayed: 2,
    running: 0,
  });
  expect(await sizeAfter({ memory: 1 })).toMatchObject({ waiting: 2 });
  expect((await sizeAfter({ maxTime: 0.3, rest: 3_600_000 })).waiting).toBeGreaterThanOrEqual(1);
});

test('queue:restart stops the running workers, and not a later one', async () => {
  const { app, env } = await open();
  await app.command('queue:restart');
  await app.run(() => WaitForStop.dispatch());
  const worker = startNode([...tenon, 'queue:work'], { env });
  afterTest(() => worker.stop('SIGKILL'));
  await worker.waitForOutput(/^waiting/m);
  await app.command('queue:restart');
  expect(await worker.exited).toMatchObject({
    code: 0,
    stderr: '',
    stdout: expect.stringContaining('released'),
  });
});

test('failed jobs are forgotten, pruned by the bound clock, and flushed', async () => {
  let now = Date.now();
  const { app } = await open({ env: { GREETING_FAILS: 'yes' } });
  app.instance(Clock, { now: () => now });
  const [id] = await greet(app, 2);
  await app.command('queue:work', { stopWhenEmpty: true });
  now += 49 * 3_600_000;
  await greet(app, 3);
  await app.command('queue:work', { stopWhenEmpty: true });

  expect((await app.command('queue:forget', { id })).exitCode).toBe(0);
  expect((await app.command('queue:forget', { id })).exitCode).toBe(1);
  expect((await app.command('queue:prune-failed', { hours: 48 })).output).toContain('Deleted 1 failed job.');
  expect((await app.command('queue:flush')).output).toContain('Deleted 3 failed jobs.');
});

test('queue:monitor fails for a long queue, and queue:clear needs --force in production', async () => {
  const { app, env } = await open();
  await greet(app, 3);
  expect(await app.command('queue:monitor', { queues: ['database:default,a:b'], max: 2 })).toMatchObject({
    exitCode: 1,
    output: expect.stringMatching(/default .*3 .*ALERT[^]*a:b .*OK/),
  });
  expect(await app.command('queue:monitor')).toMatchObject({
    exitCode: 0,
    output: expect.stringContaining('OK'),
  });

  const { app: production } = await open({ env: { ...env, APP_ENV: 'production' }, migrate: false });
  expect((await production.command('queue:clear')).exitCode).toBe(1);
  expect((await production.command('queue:clear', { force: true })).output).toContain('Deleted 3 jobs.');
});

test("the table commands write migrations that take the place of the package's own", async () => {
  const root = folder();
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  symlinkSync(fileURLToPath(new URL('../../node_modules', import.meta.url)), join(root, 'node_modules'));
  const { app } = await open({ root, migrate: false });
  for (const name of ['queue:table', 'queue:failed-table', 'queue:outbox-table']) await app.command(name);
  expect((await app.command('queue:table')).output).toContain('exists already');
  expect(readdirSync(join(root, 'database/migrations'))).toHaveLength(3);

  const { output } = await app.command('migrate');
  expect(output.match(/create_jobs_table/g)).toHaveLength(1);
  for (const table of ['jobs', 'failed_jobs', 'job_outbox']) {
    expect(await app.make(Database).schema.hasTable(table)).toBe(true);
  }
});

describeWithServer(describe, 'redis')('QUEUE_CONNECTION', () => {
  test.each(['redis', 'bullmq'])('%s moves an application to BullMQ', async (name) => {
    const { url, prefix } = await emptyRedis();
    const { hostname, port, password } = new URL(url);
    const server =
      name === 'redis'
        ? { REDIS_URL: url }
        : { REDIS_HOST: hostname, REDIS_PORT: port, REDIS_PASSWORD: password };
    const { app, run } = await open({ env: { QUEUE_CONNECTION: name, QUEUE_PREFIX: prefix, ...server } });
    const db = app.make(Database);
    const id = await app.run(() => db.transaction(() => Greet.dispatch()));
    expect([await db.table('jobs').count(), (await app.make(JobQueue).size()).waiting]).toEqual([0, 1]);
    expect((await app.command('doctor')).output).toContain(`Redis at ${hostname}:${port} answers`);
    expect(await run('queue:work', '--stop-when-empty')).toMatchObject({
      code: 0,
      stderr: '',
      stdout: expect.stringContaining(`${id} done`),
    });
  });
});
