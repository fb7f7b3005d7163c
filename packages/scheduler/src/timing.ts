import { invalidArgument } from './errors.js';

export type CronField = 'second' | 'minute' | 'hour' | 'day' | 'month' | 'weekday' | 'year';

/** A part of each day, in minutes since midnight with both ends included. It may cross midnight. */
export interface DailyWindow {
  readonly from: number;
  readonly to: number;
}

/** When a task runs, as it was declared. */
export interface Timing {
  readonly fields: Readonly<Partial<Record<CronField, string>>>;
  /** Set when the hours are a real interval, and not times on the wall clock. */
  readonly everyHours?: number | undefined;
  readonly windows: readonly DailyWindow[];
  readonly timezone: string;
}

export const MINUTES_A_DAY = 1440;

const FIELDS: readonly CronField[] = ['second', 'minute', 'hour', 'day', 'month', 'weekday', 'year'];
const LONGEST_EXPRESSION = 1000;
const NICKNAMES = new Map([
  ['@hourly', '0 * * * *'],
  ['@daily', '0 0 * * *'],
  ['@midnight', '0 0 * * *'],
  ['@weekly', '0 0 * * 0'],
  ['@monthly', '0 0 1 * *'],
  ['@yearly', '0 0 1 1 *'],
  ['@annually', '0 0 1 1 *'],
]);

/** Checks only the shape. What the fields hold is checked when the timetable is made. */
export function fieldsOf(expression: string): Timing['fields'] {
  const text = typeof expression === 'string' && expression.length <= LONGEST_EXPRESSION ? expression : '';
  const parts = (NICKNAMES.get(text.trim().toLowerCase()) ?? text).trim().split(/\s+/);
  if (parts.length < 5 || parts.length > 7 || text.includes(':')) {
    throw invalidArgument('A cron expression', expression, "five to seven fields, such as '30 2 * * 1-5'");
  }
  if (parts.length === 5) parts.unshift('0');
  return Object.fromEntries(FIELDS.map((field, index) => [field, parts[index]]));
}

export function expressionOf(fields: Timing['fields']): string {
  const { second = '0', minute = '*', hour = '*', day = '*', month = '*', weekday = '*', year } = fields;
  const classic = `${minute} ${hour} ${day} ${month} ${weekday}`;
  if (year !== undefined) return `${second} ${classic} ${year}`;
  return second === '0' ? classic : `${second} ${classic}`;
}

export function minuteOfDay(time: string): number {
  const [, hour, minute = 0] = (typeof time === 'string' && /^(\d\d?)(?::(\d\d))?$/.exec(time.trim())) || [];
  if (Number(hour) < 24 && Number(minute) < 60) return Number(hour) * 60 + Number(minute);
  throw invalidArgument('A time of day', time, "text from '00:00' to '23:59'");
}

export function checkTimezone(timezone: string): string {
  // The first use of Intl loads its data, which an application on UTC need not wait for.
  if (timezone === 'UTC' || (typeof timezone === 'string' && isKnownZone(timezone))) return timezone;
  throw invalidArgument('A time zone', timezone, "an IANA name, such as 'Europe/Berlin' or 'UTC'");
}

function isKnownZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en-US', { timeZone }));
  } catch {
    return false;
  }
}
