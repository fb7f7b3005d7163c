import { invalidArgument } from './errors.js';
import {
  checkTimezone,
  fieldsOf,
  minuteOfDay,
  MINUTES_A_DAY,
  type DailyWindow,
  type Timing,
} from './timing.js';

type Numbers = number | readonly number[];

const RANGES = { minute: [0, 59], hour: [0, 23], day: [1, 31], month: [1, 12], weekday: [0, 7] } as const;

/** The fluent ways to say when a task runs. Each sets some fields of one cron expression. */
export abstract class Frequencies {
  protected abstract retime(change: (timing: Timing) => Timing): this;

  /** Five fields, or six with seconds first, or seven with the year last. */
  cron(expression: string): this {
    return this.#set(fieldsOf(expression));
  }

  everySecond(): this {
    return this.#seconds('*');
  }

  everyTwoSeconds(): this {
    return this.#seconds('*/2');
  }

  everyFiveSeconds(): this {
    return this.#seconds('*/5');
  }

  everyTenSeconds(): this {
    return this.#seconds('*/10');
  }

  everyFifteenSeconds(): this {
    return this.#seconds('*/15');
  }

  everyTwentySeconds(): this {
    return this.#seconds('*/20');
  }

  everyThirtySeconds(): this {
    return this.#seconds('*/30');
  }

  everyMinute(): this {
    return this.#time('*', '*');
  }

  everyTwoMinutes(): this {
    return this.#time('*', '*/2');
  }

  everyThreeMinutes(): this {
    return this.#time('*', '*/3');
  }

  everyFourMinutes(): this {
    return this.#time('*', '*/4');
  }

  everyFiveMinutes(): this {
    return this.#time('*', '*/5');
  }

  everyTenMinutes(): this {
    return this.#time('*', '*/10');
  }

  everyFifteenMinutes(): this {
    return this.#time('*', '*/15');
  }

  everyThirtyMinutes(): this {
    return this.#time('*', '*/30');
  }

  hourly(): this {
    return this.hourlyAt(0);
  }

  hourlyAt(minutes: Numbers): this {
    return this.#time('*', list('minute', minutes));
  }

  everyOddHour(minutes: Numbers = 0): this {
    return this.#time('1-23/2', list('minute', minutes));
  }

  everyTwoHours(minutes: Numbers = 0): this {
    return this.#hours(2, minutes);
  }

  everyThreeHours(minutes: Numbers = 0): this {
    return this.#hours(3, minutes);
  }

  everyFourHours(minutes: Numbers = 0): this {
    return this.#hours(4, minutes);
  }

  everySixHours(minutes: Numbers = 0): this {
    return this.#hours(6, minutes);
  }

  daily(): this {
    return this.#dailyUnlessTimed();
  }

  dailyAt(time: string): this {
    const minute = minuteOfDay(time);
    return this.#time(String(Math.floor(minute / 60)), String(minute % 60));
  }

  at(time: string): this {
    return this.dailyAt(time);
  }

  twiceDaily(first = 1, second = 13): this {
    return this.twiceDailyAt(first, second, 0);
  }

  twiceDailyAt(first = 1, second = 13, minute = 0): this {
    return this.#time(list('hour', [first, second]), list('minute', minute));
  }

  weekly(): this {
    return this.weeklyOn(0);
  }

  /** Sunday is 0 or 7. */
  weeklyOn(days: Numbers, time?: string): this {
    return this.#on({ weekday: list('weekday', days) }, time);
  }

  monthly(): this {
    return this.monthlyOn(1);
  }

  monthlyOn(day = 1, time?: string): this {
    return this.#on({ day: list('day', day) }, time);
  }

  twiceMonthly(first = 1, second = 16, time?: string): this {
    return this.#on({ day: list('day', [first, second]) }, time);
  }

  lastDayOfMonth(time?: string): this {
    return this.#on({ day: 'L' }, time);
  }

  quarterly(): this {
    return this.quarterlyOn(1);
  }

  /** On this day of each quarter's first month. */
  quarterlyOn(day = 1, time?: string): this {
    return this.#on({ day: list('day', day), month: '1-12/3' }, time);
  }

  yearly(): this {
    return this.yearlyOn(1, 1);
  }

  yearlyOn(month = 1, day = 1, time?: string): this {
    return this.#on({ day: list('day', day), month: list('month', month) }, time);
  }

  /** Keeps the task to these days of the week. Sunday is 0 or 7. */
  days(...days: Numbers[]): this {
    return this.#set({ weekday: list('weekday', days.flat()) });
  }

  weekdays(): this {
    return this.#set({ weekday: '1-5' });
  }

  weekends(): this {
    return this.days(0, 6);
  }

  sundays(): this {
    return this.days(0);
  }

  mondays(): this {
    return this.days(1);
  }

  tuesdays(): this {
    return this.days(2);
  }

  wednesdays(): this {
    return this.days(3);
  }

  thursdays(): this {
    return this.days(4);
  }

  fridays(): this {
    return this.days(5);
  }

  saturdays(): this {
    return this.days(6);
  }

  /** Both ends are included, and the span may cross midnight. */
  between(start: string, end: string): this {
    return this.#within({ from: minuteOfDay(start), to: minuteOfDay(end) });
  }

  unlessBetween(start: string, end: string): this {
    const [first, from] = [minuteOfDay(start), (minuteOfDay(end) + 1) % MINUTES_A_DAY];
    if (first === from) throw invalidArgument('The span of unlessBetween()', [start, end], 'less than a day');
    return this.#within({ from, to: (first + MINUTES_A_DAY - 1) % MINUTES_A_DAY });
  }

  timezone(name: string): this {
    return this.retime((timing) => ({ ...timing, timezone: checkTimezone(name) }));
  }

  #seconds(second: string): this {
    return this.#set({ second, minute: '*', hour: '*' });
  }

  #time(hour: string, minute: string): this {
    return this.#set({ second: '0', minute, hour });
  }

  #hours(everyHours: number, minutes: Numbers): this {
    return this.#time(`*/${everyHours}`, list('minute', minutes)).retime((timing) => ({
      ...timing,
      everyHours,
    }));
  }

  /** So that `at('9:00').weekly()` means the same as `weekly().at('9:00')`. */
  #dailyUnlessTimed(): this {
    return this.retime((timing) => ({ ...timing, fields: { minute: '0', hour: '0', ...timing.fields } }));
  }

  #on(date: Timing['fields'], time: string | undefined): this {
    return (time === undefined ? this.#dailyUnlessTimed() : this.dailyAt(time)).#set(date);
  }

  #within(window: DailyWindow): this {
    return this.retime((timing) => ({ ...timing, windows: [...timing.windows, window] }));
  }

  #set(fields: Timing['fields']): this {
    return this.retime((timing) => ({
      ...timing,
      fields: { ...timing.fields, ...fields },
      everyHours: 'hour' in fields ? undefined : timing.everyHours,
    }));
  }
}

function list(field: keyof typeof RANGES, given: Numbers): string {
  const [least, most] = RANGES[field];
  const values = [given].flat();
  if (
    values.length > 0 &&
    values.every((value) => Number.isInteger(value) && value >= least && value <= most)
  ) {
    return values.join(',');
  }
  throw invalidArgument(`The ${field}`, given, `whole numbers from ${least} to ${most}`);
}
