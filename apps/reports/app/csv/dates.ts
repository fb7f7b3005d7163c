import type { Notation, Readings } from './convention.js';

type Order = 'dayFirst' | 'monthFirst' | 'yearFirst';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME_OF_DAY =
  /(?:t|,? )\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|[a-z]{2,5})? ?(?:[+-]\d\d?(?::?\d\d)?)?$/;
const THREE_PARTS = /^(\d{1,4}|[a-z]{3,9})[ ./,-]+(\d{1,2}|[a-z]{3,9})[ ./,-]+(\d{1,4})\.?$/;

/** Every meaning is `YYYY-MM-DD`. A time of day is dropped, and its zone does not move the date. */
export const dates: Notation<Order> = {
  styles: ['dayFirst', 'monthFirst', 'yearFirst'],
  remedy: 'Write dates as YYYY-MM-DD.',
  readings(cell): Readings<Order> {
    const text = cell
      .toLowerCase()
      .replaceAll(/\s+/g, ' ')
      .replace(WEEKDAY, '')
      .replace(TIME_OF_DAY, '')
      .replace(/(?<=\d)(?:st|nd|rd|th)\b/, '');
    const [, first = '', second = '', third = ''] =
      THREE_PARTS.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? [];

    if (first.length === 4 && /\d/.test(first)) return inEveryOrder(isoDate(first, second, third));
    if (/[a-z]/.test(first)) return inEveryOrder(isoDate(third, first, second));
    if (/[a-z]/.test(second)) return inEveryOrder(isoDate(third, second, first));
    return {
      dayFirst: isoDate(third, second, first),
      monthFirst: isoDate(third, first, second),
      yearFirst:
        isRecent(first) && second.length === 2 && third.length === 2
          ? isoDate(first, second, third)
          : undefined,
    };
  },
};

function inEveryOrder(date: string | undefined): Readings<Order> {
  return { dayFirst: date, monthFirst: date, yearFirst: date };
}

function isoDate(yearText: string, monthText: string, dayText: string): string | undefined {
  const year = fullYear(yearText);
  const month = /\d/.test(monthText)
    ? Number(monthText)
    : MONTHS.findIndex((name) => name.startsWith(monthText)) + 1;
  const date = new Date(Date.UTC(year, month - 1, Number(dayText)));
  const isReal = date.getUTCMonth() === month - 1 && date.getUTCFullYear() === year;
  return isReal && year >= 1900 && dayText.length <= 2 ? date.toISOString().slice(0, 10) : undefined;
}

/** Two digits stand for 1969 to 2068, as in POSIX. */
function fullYear(text: string): number {
  if (text.length !== 2) return text.length === 4 ? Number(text) : Number.NaN;
  return Number(text) + (Number(text) < 69 ? 2000 : 1900);
}

/** Sales lie in the past, so 31/01/24 cannot mean 2031. */
function isRecent(yearText: string): boolean {
  return fullYear(yearText) <= new Date().getUTCFullYear() + 1;
}
