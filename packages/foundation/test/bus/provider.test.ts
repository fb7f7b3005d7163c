import { readFileSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from '@jest/globals';
import { CommandBus } from '@tenonjs/bus';
import { BusServiceProvider } from '@tenonjs/bus/provider';
import { Database } from '@tenonjs/database';
import { createApplication } from '@tenonjs/foundation';
import { Bus, Queue } from '@tenonjs/foundation/facades';
import { runNode, temporaryFolders } from '@tenonjs/tooling/sandbox';
import { describeEachDialect } from '@tenonjs/tooling/servers';
import { Greet } from './fixtures/app/app/bus/greet.js';
import { Summarize } from './fixtures/app/app/jobs/summarize.js';
import { afterTest, deferred, emptyDatabase } from './set-up.js';

const folder = temporaryFolders(afterAll);
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

async function open({ root = path('fixtures/app'), env: extra } = {}) {
  const env = {
    APP_ENV: 'local',
    STORAGE_PATH: folder(),
    LOG_CHANNEL: 'file',
    LOG_SLOW_QUERIES: 'false',
    ...extra,
  };
  const app = await createApplication({ root, env });
  afterTest(() => app.close());
  await app.boot();
  const logged = () => readFileSync(app.storagePath('logs/app.log'), 'utf8').trimEnd().split('\n');
  return {
    app,
    run: (...args) => runNode([path('../../bin/tenon.js'), '--app', root, ...args], { env }),
    messages: () => logged().map((line) => JSON.parse(line).message),
  };
}

test('queue:work runs a batch of discovered commands, and queue:prune-batches deletes it', async () => {
  const { app, run, messages } = await open();
  await app.command('migrate');
  await app.run(() =>
    Bus.batch([[new Greet('Ann'), new Greet('Bo')]])
      .name('Greetings')
      .then(new Summarize())
      .dispatch(),
  );
  expect(await run('queue:work', '--stop-when-empty')).toMatchObject({ code: 0, stderr: '' });
  expect(messages()).toEqual(['Hello, Ann.', 'Hello, Bo.', 'Greetings: 2']);

  expect((await app.command('queue:prune-batches')).output).toContain('Deleted 0');
  await expect(app.command('queue:prune-batches', { hours: -1 })).rejects.toThrow('--hours cannot be -1');
  expect((await app.command('queue:prune-batches', { hours: 0 })).output).toContain('Deleted 1');
});

test('a command runs with no queue or database that works, and doctor says what batches lack', async () => {
  const { app } = await open({ env: { QUEUE_CONNECTION: 'nonsense' } });
  expect(await app.run(() => Bus.dispatch(new Greet('Ann')))).toBe(3);
  expect(await new BusServiceProvider().diagnose(app)).toMatchObject([
    { level: 'error', hint: expect.stringContaining('tenon migrate') },
  ]);
});

test('a function callback has the facades, and may close the application', async () => {
  const { app } = await open({ env: { BUS_STORE: 'memory' } });
  await app.command('migrate');
  const closed = deferred();
  const finish = async ({ id }) => {
    const { processedJobs } = await Bus.findBatch(id);
    await app.close();
    closed.resolve(processedJobs);
  };
  await app.run(() => Bus.batch([new Summarize()]).finally(finish).dispatch());
  await app.run(() => Queue.work({ sleep: '10ms' }));
  expect(await closed.promise).toBe(1);
});

describeEachDialect(describe, (dialect) => {
  test.each([
    ["the package's migration", []],
    ['the one from queue:batches-table', ['Created', 'left as it is']],
  ])('%s makes the tables and rolls back', async (_, tableOutputs) => {
    const root = folder({ 'package.json': '{ "type": "module" }' });
    symlinkSync(path('../../node_modules'), `${root}/node_modules`);
    const { app } = await open({ root, env: (await emptyDatabase(dialect)).env });
    for (const output of tableOutputs)
      expect((await app.command('queue:batches-table')).output).toContain(output);
    await app.command('migrate');
    const bus = app.make(CommandBus);
    const { id } = await bus
      .batch([[new Greet('Ann'), new Greet('Bo')]])
      .name('😀')
      .dispatch();
    expect(await bus.findBatch(id)).toMatchObject({ name: '😀', totalJobs: 2 });

    await app.command('migrate:rollback');
    const { schema } = app.make(Database);
    expect([await schema.hasTable('job_batches'), await schema.hasTable('job_batches_steps')]).toEqual([
      false,
      false,
    ]);
  });
});
