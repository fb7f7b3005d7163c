import { isDate, isUint8Array } from 'node:util/types';
import { TenonError } from '@tenonjs/contracts';
import { reasonOf, show } from './errors.js';

export type Scalar = string | number | bigint | boolean | null | Date | Uint8Array;

/** A long list after `in`, which travels as one bound value. */
export class ValueList {
  constructor(readonly values: readonly unknown[]) {}
}

const FIRST_INSTANT = Date.parse('0001-01-01T00:00:00.000Z');
const LAST_INSTANT = Date.parse('9999-12-31T23:59:59.999Z');
const INSTANT = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** Passes what every database can store unchanged, turns arrays and plain objects into JSON, refuses the rest. */
export function toScalar(value: unknown): Scalar {
  switch (typeof value) {
    case 'string':
      // PostgreSQL refuses it, and SQLite cuts the text there.
      if (value.includes('\0')) throw unbindable('text that holds a NUL character', 'Store it as bytes.');
      return value;
    case 'number':
      if (!Number.isFinite(value)) throw unbindable(String(value), 'Give a finite number, or null.');
      return value;
    case 'boolean':
    case 'bigint':
      return value;
    case 'object':
      return value === null || isUint8Array(value) ? value : objectToScalar(value);
    default:
      throw unbindable(show(value), 'Give a value, or null.');
  }
}

function objectToScalar(value: object): Scalar {
  if (isDate(value)) {
    if (value.getTime() >= FIRST_INSTANT && value.getTime() <= LAST_INSTANT) return value;
    throw unbindable('an invalid Date', 'Give a Date in the years 1 to 9999.');
  }
  if (!Array.isArray(value) && !isPlainObject(value)) {
    throw unbindable(`an instance of ${value.constructor.name}`, 'Convert it to text, or to a plain object.');
  }
  try {
    return JSON.stringify(value);
  } catch (cause) {
    throw unbindable(
      `a value that has no JSON form (${reasonOf(cause)})`,
      'Remove cycles and bigints from it.',
    );
  }
}

/** Also true for an object of another realm, as under jest. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function unbindable(what: string, hint: string): TenonError {
  return new TenonError('E_VALUE_UNBINDABLE', `Cannot send ${what} to the database.`, { hint });
}

/** UTC, in the form that SQLite's and MySQL's own date functions use. */
export function formatInstant(date: Date): string {
  const text = date.toISOString();
  return `${text.slice(0, 10)} ${text.slice(11, 23)}`;
}

/** Text without a zone is UTC. Gives nothing for other text, and for a day that does not exist. */
export function parseInstant(text: string): Date | undefined {
  const match = INSTANT.exec(text);
  if (!match) return undefined;
  const [, day = '', time = '00:00', seconds = '', zone = 'Z'] = match;
  const date = new Date(`${day}T${time}${seconds}${zone.length === 3 ? `${zone}:00` : zone}`);
  const dayOfMonth = Number(day.slice(8));
  // Date rolls 30 February over into March.
  if (dayOfMonth > 28 && new Date(day).getUTCDate() !== dayOfMonth) return undefined;
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** A number when that is exact, and a bigint otherwise. */
export function toInteger(value: string | bigint | number): number | bigint {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : BigInt(value);
}
