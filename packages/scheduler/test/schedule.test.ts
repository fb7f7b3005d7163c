import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals';
import { currentContext, withContext } from '@tenonjs/contracts/context';
import { createSchedule } from '../src/index.js';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const schedules = [];

beforeEach(
  () =>
    void jest.useFakeTimers({
      now: Date.parse('2026-01-01T11:58:30Z'),
      doNotFake: ['nextTick', 'setImmediate'],
    }),
);
afterEach(async () => {
  for (const schedule of schedules.splice(0)) await schedule.close();
  jest.useRealTimers();
});

function setUp(options = {}) {
  const [ran, errors] = [[], []];
  const onError = (error, task) => errors.push(`${task}: ${error.code ?? error.message}`);
  const schedule = createSchedule({ onError, ...options });
  schedules.push(schedule);
  const record = ({ scheduledAt }) => ran.push(scheduledAt.toISOString().slice(8, 19));
  const start = async (settings = {}) => {
    await schedule.check();
    const working = schedule.work(settings);
    while (jest.getTimerCount() === 0) await new Promise(setImmediate);
    return { working };
  };
  return { schedule, ran, errors, record, start };
}

const pass = (milliseconds) => jest.advanceTimersByTimeAsync(milliseconds);
const jump = (milliseconds) => jest.setSystemTime(Date.now() + milliseconds);
const untilAborted = ({ signal }) => new Promise((resolve) => signal.addEventListener('abort', resolve));

class Prune {
  handle() {}
}

describe('work', () => {
  test('runs a task at each of its times, and not for the time before it started', async () => {
    const { schedule, ran, record, start } = setUp();
    schedule.call(record).everyMinute();
    await start();
    await pass(2 * MINUTE);
    expect(ran).toEqual(['01T11:59:00', '01T12:00:00']);
  });

  test('a failing task, condition or hook is reported and stops nothing', async () => {
    const { schedule, ran, errors, record, start } = setUp();
    const fail = (text) => () => Promise.reject(text);
    schedule
      .call(fail('task'))
      .name('a')
      .everyMinute()
      .onSuccess(fail('wrong'))
      .onFailure((error) => fail(`hook after ${error.message}`)());
    schedule.call(record).name('b').everyMinute().when(fail('condition'));
    schedule.call(untilAborted).everyMinute();
    schedule.call(record).name('c').everyMinute().onSuccess(fail('hook'));
    await start();
    await pass(2 * MINUTE);
    expect(ran).toHaveLength(2);
    expect(errors.sort((one, other) => one.localeCompare(other))).toEqual(
      ['a: hook after task', 'a: task', 'b: condition', 'c: hook'].flatMap((error) => [error, error]),
    );
  });

  test('when and skip are asked at each run', async () => {
    const { schedule, ran, record, start } = setUp();
    let asked = 0;
    schedule
      .call(record)
      .everyMinute()
      .when(async () => ++asked > 1)
      .skip(async () => asked === 3);
    await start();
    await pass(4 * MINUTE);
    expect(ran).toEqual(['01T12:00:00', '01T12:02:00']);
  });

  test('withoutOverlapping skips the runs that fall inside an earlier one', async () => {
    const { schedule, ran, record, start } = setUp();
    const slow = (run) => new Promise((resolve) => setTimeout(resolve, 1.5 * MINUTE, record(run)));
    schedule.call(slow).everyMinute().withoutOverlapping();
    await start();
    await pass(4.2 * MINUTE);
    expect(ran).toEqual(['01T11:59:00', '01T12:01:00']);
  });

  test('each run has a context of its own', async () => {
    const { schedule, start } = setUp();
    const seen = [];
    schedule
      .call(() => seen.push(currentContext()))
      .name('look')
      .everyMinute();
    await withContext({ bindingContext: 'acme', requestId: 'outer' }, start);
    await pass(2 * MINUTE);
    const fresh = { requestId: expect.stringMatching(/^[\da-f-]{36}$/), log: { task: 'look' } };
    expect(seen).toEqual([fresh, fresh]);
    expect(seen[0].requestId).not.toBe(seen[1].requestId);
  });

  test('a stop tells the running tasks, waits for them, starts no other and leaves no timer', async () => {
    const { schedule, ran, start } = setUp();
    schedule
      .call(async (run) => {
        await untilAborted(run);
        await new Promise((resolve) => setTimeout(resolve, 2 * MINUTE));
        ran.push('finished');
      })
      .everyMinute();
    const stop = new AbortController();
    const { working } = await start({ signal: stop.signal });
    void working.then(() => ran.push('stopped'));
    await pass(MINUTE);
    stop.abort();
    await pass(3 * MINUTE);
    expect(ran).toEqual(['finished', 'stopped']);
    expect(jest.getTimerCount()).toBe(0);
  });

  test('the schedule cannot be changed while it runs, or run once it is closed', async () => {
    const { schedule, record, start } = setUp();
    const task = schedule.call(record).daily();
    await start();
    expect(() => task.hourly()).toThrow(expect.objectContaining({ code: 'E_SCHEDULE_RUNNING' }));
    await schedule.close();
    await expect(schedule.run()).rejects.toMatchObject({ code: 'E_SCHEDULE_CLOSED' });
  });
});

describe('a clock that jumps', () => {
  test('after a jump forward or a suspension each task runs once, for the last time it missed', async () => {
    const { schedule, ran, record, start } = setUp();
    schedule.call(record).everySecond();
    schedule.call(record).dailyAt('15:00');
    schedule.call(record).yearly();
    await start();
    jump(50 * HOUR);
    await pass(2000);
    expect(ran).toEqual(['03T13:58:31', '02T15:00:00', '03T13:58:32']);
  });

  test('after a jump back an interval carries on, and a time of day is not repeated', async () => {
    const { schedule, ran, record, start } = setUp();
    const intervals = [];
    schedule.call(record).cron('59 10,11 * * *');
    schedule.call(() => intervals.push(Date.now())).everyMinute();
    await start();
    await pass(MINUTE);
    jump(-61 * MINUTE);
    await pass(62 * MINUTE);
    expect(ran).toEqual(['01T11:59:00']);
    expect(intervals).toHaveLength(63);
  });

  test('a small correction does not repeat the run that has just been made', async () => {
    const { schedule, ran, record, start } = setUp();
    schedule.call(record).everyMinute();
    await start();
    await pass(31_000);
    jump(-5000);
    await pass(70_000);
    expect(ran).toEqual(['01T11:59:00', '01T12:00:00']);
  });

  test('a clock that was a year ahead does not silence a daily task', async () => {
    const { schedule, ran, record, start } = setUp();
    schedule.call(record).dailyAt('12:00');
    jump(365 * 24 * HOUR);
    await start();
    jump(-365 * 24 * HOUR);
    await pass(2 * MINUTE);
    expect(ran).toEqual(['01T12:00:00']);
  });
});

describe('run', () => {
  const at = (time) => ({ now: () => Date.parse(`2026-01-01T${time}Z`) });

  test('runs what is due in the minute, however late in it', async () => {
    const { schedule, ran, record } = setUp({ clock: at('12:00:59') });
    for (const time of ['11:59', '12:00', '12:01']) schedule.call(record).dailyAt(time);
    expect(await schedule.run()).toEqual({ succeeded: 1, failed: 0, skipped: 0 });
    expect(ran).toEqual(['01T12:00:00']);
  });

  test('stays for the later seconds, also under a stopped clock, unless told not to', async () => {
    const { schedule, ran, record } = setUp({ clock: at('12:00:21') });
    schedule.call(record).everyTwentySeconds();
    await schedule.run({ once: true });
    expect(ran.splice(0)).toEqual(['01T12:00:20']);

    const running = schedule.run();
    while (jest.getTimerCount() === 0) await new Promise(setImmediate);
    await pass(20_000);
    await running;
    expect(ran).toEqual(['01T12:00:20', '01T12:00:40']);
  });

  test('pushes jobs and runs commands, whose exit code counts', async () => {
    const push = jest.fn(async () => 'id');
    const command = jest.fn(async () => ({ exitCode: 3, output: 'Disk full\n' }));
    const { schedule, errors } = setUp({ queue: { push }, command });
    schedule.job(Prune, { queue: 'low' }).everyMinute();
    schedule.command('backup', { keep: 7 }).everyMinute();
    expect(await schedule.run()).toEqual({ succeeded: 1, failed: 1, skipped: 0 });
    expect(push.mock.calls).toEqual([[expect.any(Prune), { queue: 'low' }]]);
    expect(command.mock.calls).toEqual([['backup', { keep: 7 }]]);
    expect(errors).toEqual(['backup keep=7: E_TASK_COMMAND_FAILED']);
  });
});

test('the last run is kept in the first stored format, under the same key', async () => {
  const stored = JSON.parse(readFileSync(new URL('fixtures/last-run-v1.json', import.meta.url), 'utf8'));
  const written = {};
  const cache = { get: async (key) => stored[key], put: async (key, value) => (written[key] = value) };
  const { schedule, record } = setUp({ cache });
  schedule.call(record).name('prune').everyMinute().withoutOverlapping();
  await schedule.run();
  expect(written).toEqual(stored);
  expect((await schedule.tasks())[0].lastRun).toEqual({
    startedAt: new Date(),
    durationMs: 0,
    status: 'succeeded',
  });
});

test.each([
  [
    'E_NOT_CONFIGURED',
    (schedule) =>
      schedule
        .call(() => {})
        .name('a')
        .daily()
        .onOneServer(),
  ],
  ['E_NOT_CONFIGURED', (schedule) => schedule.job(new Prune()).daily()],
  ['E_NOT_CONFIGURED', (schedule) => schedule.command('backup').daily()],
  ['E_SCHEDULE_INVALID', (schedule) => schedule.command('backup --keep=7')],
  ['E_SCHEDULE_INVALID', (schedule) => schedule.job({ handle() {} })],
  ['E_SCHEDULE_INVALID', (schedule) => schedule.call(Prune)],
  ['E_SCHEDULE_INVALID', (schedule) => schedule.job(Prune).daily().withoutOverlapping()],
  ['E_SCHEDULE_INVALID', (schedule) => [1, 2].map(() => schedule.call(pass).daily().withoutOverlapping())],
  ['E_OPTION_UNKNOWN', () => createSchedule({ timeZone: 'UTC' })],
])('what cannot be honoured is refused with %s (%#)', async (code, declare) => {
  const { schedule } = setUp();
  const check = async () => schedule.check(declare(schedule));
  await expect(check()).rejects.toMatchObject({ code });
});

test('a controller in place of its signal is refused, and so is a once that is not a boolean', async () => {
  const { schedule } = setUp();
  const refused = { code: 'E_SCHEDULE_INVALID' };
  await expect(schedule.work({ signal: new AbortController() })).rejects.toMatchObject(refused);
  await expect(schedule.run({ signal: new AbortController() })).rejects.toMatchObject(refused);
  await expect(schedule.run({ once: 'false' })).rejects.toMatchObject(refused);
});
