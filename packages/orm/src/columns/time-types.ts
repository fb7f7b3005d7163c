import { isDate } from 'node:util/types';
import type { ColumnType } from './column-type.js';

const DAY = /^(?!0000)\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/;
const TIME_WITH_ZONE = /^T\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d)$/;

function toDay(value: unknown): string | undefined {
  if (typeof value !== 'string' || !DAY.test(value)) return undefined;
  const day = Number(value.slice(8));
  return day <= 28 || new Date(value).getUTCDate() === day ? value : undefined;
}

function toTime(value: unknown): string | undefined {
  return typeof value === 'string' && TIME.test(value) ? value.padEnd(8, ':00') : undefined;
}

function toInstant(value: unknown): Date | undefined {
  const isText =
    typeof value === 'string' && toDay(value.slice(0, 10)) && TIME_WITH_ZONE.test(value.slice(10));
  if (!isText && !isDate(value)) return undefined;
  const date = new Date(value);
  const year = date.getUTCFullYear();
  return year >= 1 && year <= 9999 ? date : undefined;
}

/** A Date is refused: which day it is on depends on the time zone. */
export const dateType: ColumnType = { kind: 'date', takes: 'a day as YYYY-MM-DD', store: toDay, read: toDay };

export const timeType: ColumnType = {
  kind: 'time',
  takes: 'a time as HH:MM:SS',
  store: toTime,
  read: toTime,
};

export const timestampType: ColumnType = {
  kind: 'timestamp',
  takes: 'a valid Date, or ISO 8601 text with a time zone',
  store: toInstant,
  read: (stored) => (isDate(stored) ? new Date(stored.getTime()) : undefined),
};
