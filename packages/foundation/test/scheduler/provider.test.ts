import { afterAll, afterEach, expect, test } from '@jest/globals';
import { Clock, defineCommand, Logger, token } from '@tenonjs/contracts';
import { temporaryFolders, waitUntil } from '@tenonjs/tooling/sandbox';
import { Schedule } from '../../src/facades.js';
import { createApplication } from '../../src/index.js';

const folder = temporaryFolders(afterAll);
const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((app) => app.close())));

async function boot(source, provider = {}) {
  const root = folder({ 'package.json': '{ "type": "module" }', 'app/schedule/tasks.js': source });
  const time = { now: Date.parse('2026-01-01T08:00:10Z') };
  const logged = [];
  const register = (app) => {
    app.instance(Clock, { now: () => time.now });
    app.instance(Logger, { error: (message, context) => logged.push({ message, ...context }) });
  };
  const env = { APP_ENV: 'local', SCHEDULE_TIMEZONE: 'Europe/Berlin', HOST: '127.0.0.1' };
  const app = await createApplication({ root, env, providers: [{ register }, provider] });
  opened.push(app);
  return { app: await app.boot(), time, logged };
}

const nothing = 'export default () => {};';

test('schedule:run runs the discovered tasks by the bound clock, and schedule:list shows them', async () => {
  const greeted = [];
  const greet = defineCommand({
    name: 'greet',
    description: 'Greet',
    arguments: { who: {} },
    handle: ({ args }) => void greeted.push(args.who),
  });
  const { app, time, logged } = await boot(
    `export default (schedule, app) => {
      schedule.command('greet', { who: app.environment }).dailyAt('9:00').onOneServer().description('Say hello');
      schedule.call(() => { throw new Error('No paper'); }).name('print').dailyAt('9:00');
    };`,
    { commands: [greet] },
  );
  const { exitCode, output } = await app.command('schedule:run');
  expect(exitCode).toBe(1);
  expect(output).toContain('2026-01-01T08:00:00.000Z greet who=local done in');
  expect(output).toContain('print failed: No paper');
  expect(logged).toMatchObject([
    { message: 'A scheduled task failed.', task: 'print', error: { message: 'No paper' } },
  ]);
  expect((await app.command('schedule:run')).output).toContain('skipped: another process has it');
  expect(greeted).toEqual(['local']);

  time.now += 60_000;
  expect(await app.command('schedule:run')).toEqual({ exitCode: 0, output: 'No task is due.\n' });
  expect((await app.command('schedule:list')).output).toMatch(
    /greet who=local.+0 9 \* \* \*.+Europe\/Berlin.+2026-01-02 09:00:00.+2026-01-01 09:00:10 succeeded.+Say hello, one server/,
  );
  const [, print] = JSON.parse((await app.command('schedule:list', { json: true })).output);
  expect(print).toMatchObject({ nextRunAt: '2026-01-02T08:00:00.000Z', lastRun: { status: 'failed' } });
});

test('each task has a scope of its own, which is closed after it', async () => {
  const Basket = token('Basket');
  const baskets = [];
  const { app } = await boot(nothing, {
    register: (app) => app.scoped(Basket, () => ({}), { dispose: (basket) => (basket.isClosed = true) }),
    boot(app) {
      for (const name of ['a', 'b'])
        Schedule.call(() => baskets.push(app.make(Basket)))
          .name(name)
          .everyMinute();
    },
  });
  await app.command('schedule:run');
  expect(baskets).toEqual([{ isClosed: true }, { isClosed: true }]);
  expect(baskets[0]).not.toBe(baskets[1]);
});

test('serve --work runs the schedule and its jobs, and closing waits for a running task', async () => {
  const steps = [];
  const { app, time } = await boot(nothing);
  const { QueueManager } = await import('@tenonjs/queue');
  class Digest {
    handle() {
      steps.push('job');
    }
  }
  app.make(QueueManager).register([Digest]);
  await app.command('migrate');
  app.run(() => {
    Schedule.job(Digest).everyMinute();
    Schedule.call(async ({ signal }) => {
      await waitUntil('it is told to stop', () => signal.aborted);
      steps.push('task ended');
    })
      .everyMinute()
      .name('slow')
      .withoutOverlapping();
  });
  const serving = app.command('serve', { port: 0, work: true });
  await waitUntil('the job has run', () => (time.now += 1000) && steps.includes('job'));
  await app.close();
  expect(steps.at(-1)).toBe('task ended');
  expect(await serving).toMatchObject({ exitCode: 0, output: expect.stringContaining('and the scheduler') });
}, 60_000);

test('a mistake names its file, and keeps serve --work from starting', async () => {
  const { app } = await boot("export default (schedule) => schedule.command('about').dailyAt('25:00');");
  await expect(app.command('serve', { port: 0, work: true })).rejects.toMatchObject({
    code: 'E_SCHEDULE_INVALID',
    message: "app/schedule/tasks: A time of day cannot be '25:00'.",
  });
});

test.each([
  ['export const tasks = [];', [['error', 'app/schedule/tasks has no function as its default export.']]],
  [
    "export default (schedule) => ['about', 'abuot'].map((name) => schedule.command(name).daily().onOneServer());",
    [
      ['ok', 'Found 2 tasks.'],
      ['ok', 'A lock was taken and released.'],
      ['error', 'The command abuot is scheduled, and there is none of that name.'],
    ],
  ],
])('doctor checks the schedule (%#)', async (source, expected) => {
  const { app } = await boot(source);
  const findings = JSON.parse((await app.command('doctor', { json: true })).output);
  const own = findings.filter(({ subject }) => subject.startsWith('Schedule'));
  expect(own.map(({ level, message }) => [level, message])).toEqual(expected);
});
