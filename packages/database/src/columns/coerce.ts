import { isDate } from 'node:util/types';
import { driverError, show } from '../errors.js';
import { formatInstant, parseInstant, toScalar, type Scalar } from '../values.js';

/** Brings a bound value into the one form that its column stores, or refuses it, as PostgreSQL does itself. */
export type Coerce = (value: unknown) => unknown;

const NUMBER = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

export function present(convert: (value: NonNullable<Scalar>) => unknown): Coerce {
  return (given) => {
    const value = toScalar(given);
    return value === null ? null : convert(value);
  };
}

export function refuse(value: unknown, column: string, type: string): never {
  throw driverError(
    'E_VALUE_REFUSED',
    new Error(`${show(value)} does not fit "${column}", which is ${type}.`),
  );
}

function instant(value: NonNullable<Scalar>, column: string, type: string): string {
  const date = typeof value === 'string' ? parseInstant(value) : value;
  return isDate(date) ? formatInstant(date) : refuse(value, column, type);
}

export function toInstant(column: string): Coerce {
  return present((value) => instant(value, column, 'a timestamp'));
}

export function toDay(column: string): Coerce {
  return present((value) => {
    // Days up to the 28th exist in every month, which spares most rows a Date.
    if (typeof value === 'string' && /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/.test(value))
      return value;
    const text = instant(value, column, 'a date');
    return (typeof value === 'string' ? value : text).slice(0, 10);
  });
}

export function toBoolean(column: string): Coerce {
  return present((value) => {
    if (typeof value === 'object' || !/^(?:true|false|[01])$/.test(String(value)))
      refuse(value, column, 'a boolean');
    return value === 'true' || Number(value) === 1;
  });
}

/** Digits stay text, so that none is lost. */
export function toNumeric(column: string): Coerce {
  return present((value) => {
    const isNumeric =
      typeof value === 'string' ? NUMBER.test(value) : typeof value === 'number' || typeof value === 'bigint';
    return isNumeric ? value : refuse(value, column, 'a number');
  });
}
