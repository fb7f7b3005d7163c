import { Cron, CronPattern } from 'croner';
import { expressionOf, MINUTES_A_DAY, type DailyWindow, type Timing } from './timing.js';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
/** Every zone changes its offset on a quarter of an hour. */
const QUARTER = 15 * MINUTE;
/** A window is reached in a few hundred steps, unless the frequency never falls in it. */
const MOST_STEPS = 1000;

/** The instants at which a task is due, in milliseconds. The same in every process, whenever it started. */
export class Timetable {
  /** False for a task that names times of day. */
  readonly isInterval: boolean;
  readonly #timing: Timing;
  readonly #cron: Cron;
  #wallClock: Intl.DateTimeFormat | undefined;

  constructor(timing: Timing) {
    const { fields, everyHours, timezone } = timing;
    const hour = everyHours ? '*' : listHours(fields.hour ?? '*');
    this.#timing = timing;
    this.isInterval = /[*?/]/.test(`${fields.second} ${fields.minute} ${hour}`);
    this.#cron = new Cron(expressionOf({ ...fields, hour }), {
      // By default croner treats a list, such as 2,14, as an interval: lost in spring and doubled in autumn.
      fixedTimeRule: 'no-wildcard',
      // A fixed offset is ten times as quick as a named zone.
      ...(timezone === 'UTC' ? { utcOffset: 0 } : { timezone }),
    });
  }

  /** The first instant after `after`, or Infinity if there is none. */
  next(after: number): number {
    let from = after;
    for (let step = 0; step < MOST_STEPS; step++) {
      const due = this.#cron.nextRun(new Date(from))?.getTime();
      if (due === undefined) break;
      const closed = this.#timing.windows.find((window) => !holds(window, this.#minuteOfDay(due)));
      if (closed) from = this.#towards(closed, due) - 1;
      else if (this.#isOnTheBeat(due)) return due;
      else from = due;
    }
    return Infinity;
  }

  /** The last instant up to `now`, given one that is due. It bisects, since a long sleep misses many. */
  latest(due: number, now: number): number {
    let [found, end] = [due, now];
    while (this.next(found) <= now) {
      const middle = Math.floor((found + end) / 2);
      const later = this.next(middle);
      if (later <= now) found = later;
      else end = middle;
    }
    return found;
  }

  /** When the window opens, or the next moment at which the clocks could change. */
  #towards(window: DailyWindow, instant: number): number {
    const minutes = modulo(window.from - this.#minuteOfDay(instant), MINUTES_A_DAY);
    const opens = (Math.floor(instant / MINUTE) + minutes) * MINUTE;
    return Math.min(opens, (Math.floor(instant / QUARTER) + 1) * QUARTER);
  }

  /** Hours are counted in the zone's winter time all year, so that a clock change does not stretch them. */
  #isOnTheBeat(instant: number): boolean {
    const { everyHours } = this.#timing;
    if (everyHours === undefined) return true;
    const year = new Date(instant).getUTCFullYear();
    const [january, july] = [0, 6].map((month) => this.#minuteOfDay(Date.UTC(year, month))) as [
      number,
      number,
    ];
    const offset = modulo(july - january, MINUTES_A_DAY) < MINUTES_A_DAY / 2 ? january : july;
    return Math.floor((instant + offset * MINUTE) / HOUR) % everyHours === 0;
  }

  #minuteOfDay(instant: number): number {
    this.#wallClock ??= new Intl.DateTimeFormat('en-GB', {
      timeZone: this.#timing.timezone,
      timeStyle: 'short',
      hourCycle: 'h23',
    });
    const [hour, minute] = this.#wallClock.format(instant).split(':');
    return Number(hour) * 60 + Number(minute);
  }
}

/** Hours with a step name times of day. Left as a step, croner would lose the one that spring skips. */
function listHours(field: string): string {
  const hours = new CronPattern(`0 ${field} * * *`).hour.flatMap((isSet, hour) => (isSet ? [hour] : []));
  return hours.length === 24 ? '*' : hours.join(',');
}

function holds({ from, to }: DailyWindow, minute: number): boolean {
  return from <= to ? minute >= from && minute <= to : minute >= from || minute <= to;
}

function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}
