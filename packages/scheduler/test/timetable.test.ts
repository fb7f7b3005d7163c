import { describe, expect, test } from '@jest/globals';
import { createSchedule } from '../src/index.js';

/** The next runs, as a process would see them that starts at each of them. */
async function runs(declare, from, count, timezone = 'UTC') {
  let now = Date.parse(from);
  const schedule = createSchedule({ timezone, clock: { now: () => now } });
  declare(schedule.call(() => {}));
  const found = [];
  while (found.length < count) {
    now = (await schedule.tasks())[0].nextRunAt.getTime();
    found.push(new Date(now).toISOString().slice(5, 16));
  }
  return found;
}

describe('frequencies', () => {
  test.each([
    ['* * * * * *', (task) => task.everySecond()],
    ['*/15 * * * * *', (task) => task.everyFifteenSeconds()],
    ['* * * * *', (task) => task.everyMinute()],
    ['*/5 * * * 1-5', (task) => task.weekdays().everyFiveMinutes()],
    ['0 * * * *', (task) => task.hourly()],
    ['5,35 * * * *', (task) => task.hourlyAt([5, 35])],
    ['0 1-23/2 * * *', (task) => task.everyOddHour()],
    ['10 */6 * * *', (task) => task.everySixHours(10)],
    ['0 0 * * *', (task) => task.daily()],
    ['5 9 * * *', (task) => task.dailyAt('09:05')],
    ['15 1,13 * * *', (task) => task.twiceDailyAt(1, 13, 15)],
    ['0 13 * * 1', (task) => task.weekly().mondays().at('13:00')],
    ['0 13 * * 0', (task) => task.at('13').weekly()],
    ['0 8 * * 2,4', (task) => task.weeklyOn([2, 4], '8:00')],
    ['0 15 4 * *', (task) => task.monthlyOn(4, '15:00')],
    ['0 0 1,16 * *', (task) => task.twiceMonthly()],
    ['0 0 L * *', (task) => task.lastDayOfMonth()],
    ['0 0 1 1-12/3 *', (task) => task.quarterly()],
    ['0 17 1 6 *', (task) => task.yearlyOn(6, 1, '17:00')],
    ['0 0 * * 0,6', (task) => task.cron(' @Daily ').weekends()],
    ['30 2 * * MON', (task) => task.cron('30\t2  * * MON\r\n')],
  ])('one is %s', async (expression, declare) => {
    const schedule = createSchedule();
    declare(schedule.call(() => {}));
    expect(await schedule.tasks()).toMatchObject([{ expression }]);
  });

  test("a task's own zone wins over the schedule's", async () => {
    const nine = (task) => task.dailyAt('9:00').timezone('Asia/Kolkata');
    expect(await runs(nine, '2026-01-01T00:00Z', 1, 'Europe/Berlin')).toEqual(['01-01T03:30']);
  });

  test('between includes both ends and may cross midnight', async () => {
    const found = await runs((task) => task.hourly().between('23:00', '1:00'), '2026-01-01T12:00Z', 4);
    expect(found).toEqual(['01-01T23:00', '01-02T00:00', '01-02T01:00', '01-02T23:00']);
  });

  test('unlessBetween leaves out both ends, in the zone of the task', async () => {
    const declare = (task) => task.everySecond().unlessBetween('1:00', '22:10');
    expect(await runs(declare, '2026-01-01T00:00Z', 1, 'Europe/Berlin')).toEqual(['01-01T21:11']);
  });

  test('a task whose year has passed has no next run', async () => {
    const schedule = createSchedule();
    schedule.call(() => {}).cron('0 0 0 1 1 * 2001');
    expect((await schedule.tasks())[0].nextRunAt).toBeUndefined();
  });
});

describe('clock changes', () => {
  // New York goes from 02:00 to 03:00 at 07:00Z, and from 02:00 back to 01:00 at 06:00Z.
  const spring = (declare, count) => runs(declare, '2026-03-08T04:59Z', count, 'America/New_York');
  const autumn = (declare, count) => runs(declare, '2026-11-01T03:59Z', count, 'America/New_York');

  test('a time that spring skips runs once, when the gap ends', async () => {
    expect(await spring((task) => task.dailyAt('2:30'), 2)).toEqual(['03-08T07:00', '03-09T06:30']);
    expect(await spring((task) => task.twiceDaily(2, 14), 2)).toEqual(['03-08T07:00', '03-08T18:00']);
    expect(await spring((task) => task.cron('0 2,3 * * *'), 2)).toEqual(['03-08T07:00', '03-09T06:00']);
    expect(await spring((task) => task.cron('0 */2 * * *'), 3)).toEqual([
      '03-08T05:00',
      '03-08T07:00',
      '03-08T08:00',
    ]);
  });

  test('a time that autumn repeats runs once', async () => {
    expect(await autumn((task) => task.dailyAt('1:30'), 2)).toEqual(['11-01T05:30', '11-02T06:30']);
    expect(await autumn((task) => task.twiceDaily(), 2)).toEqual(['11-01T05:00', '11-01T18:00']);
    expect(await autumn((task) => task.everyOddHour(), 2)).toEqual(['11-01T05:00', '11-01T08:00']);
  });

  test('a process that starts in the repeated hour does not run the time again', async () => {
    const found = await runs((task) => task.dailyAt('1:30'), '2026-11-01T06:10Z', 1, 'America/New_York');
    expect(found).toEqual(['11-02T06:30']);
  });

  test('a skipped midnight and a change of half an hour are handled alike', async () => {
    expect(await runs((task) => task.daily(), '2026-09-05T12:00Z', 2, 'America/Santiago')).toEqual([
      '09-06T04:00',
      '09-07T03:00',
    ]);
    const found = await runs((task) => task.dailyAt('1:45'), '2026-04-04T12:00Z', 2, 'Australia/Lord_Howe');
    expect(found).toEqual(['04-04T14:45', '04-05T15:15']);
  });

  test.each([
    ['everyThirtyMinutes', 30],
    ['hourly', 60],
    ['everyTwoHours', 120],
    ['everyThreeHours', 180],
    ['everySixHours', 360],
  ])('%s keeps its interval', async (frequency, minutes) => {
    const declare = (task) => task[frequency]();
    const sydney = await runs(declare, '2026-04-04T13:00Z', 9, 'Australia/Sydney');
    for (const found of [await spring(declare, 9), await autumn(declare, 9), sydney]) {
      const times = found.map((time) => Date.parse(`2026-${time}Z`) / 60_000);
      expect(times.slice(1).map((time, index) => time - times[index])).toEqual(Array(8).fill(minutes));
    }
  });

  test('hours are counted from midnight in winter time', async () => {
    const declare = (task) => task.everySixHours();
    expect(await runs(declare, '2026-01-01T00:00Z', 1, 'America/New_York')).toEqual(['01-01T05:00']);
    expect(await runs(declare, '2026-07-01T00:00Z', 1, 'Australia/Adelaide')).toEqual(['07-01T02:30']);
  });
});

describe('mistakes', () => {
  test.each([
    [(task) => task, 'has no frequency'],
    [(task) => task.weekdays(), 'has no frequency'],
    [(task) => task.cron('* * *'), "cannot be '* * *'"],
    [(task) => task.cron(undefined), 'cannot be undefined'],
    [(task) => task.cron('61 * * * *'), 'Invalid value for minute: 61'],
    [(task) => task.cron('0 25 * * *'), 'Invalid value for hour: 25'],
    [(task) => task.cron('0 0 30 2 *'), 'would never run'],
    [(task) => task.dailyAt('3:00').between('9:00', '17:00'), 'would never run'],
    [(task) => task.dailyAt('24:00'), "cannot be '24:00'"],
    [(task) => task.dailyAt('9:30 pm'), "cannot be '9:30 pm'"],
    [(task) => task.hourlyAt(1.5), 'The minute cannot be 1.5'],
    [(task) => task.daily().days(), 'The weekday cannot be []'],
    [(task) => task.daily().timezone('Mars/Olympus'), 'Mars/Olympus'],
    [(task) => task.daily().withoutOverlapping(), 'needs a name'],
    [(task) => task.daily().when(true), 'A condition cannot be true'],
  ])('%# is refused', async (declare, text) => {
    await expect(runs(declare, '2026-01-01', 1)).rejects.toMatchObject({
      code: 'E_SCHEDULE_INVALID',
      message: expect.stringContaining(text),
    });
  });
});
