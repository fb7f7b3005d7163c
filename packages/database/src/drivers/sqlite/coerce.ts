import { isDate } from 'node:util/types';
import { formatDecimal, scaleDecimal, type ScaledDecimal } from '../../decimal.js';
import { driverError, show } from '../../errors.js';
import { formatInstant, parseInstant, toScalar, type Scalar } from '../../values.js';
import type { ColumnType, DecimalType } from './column-types.js';
import { sortKeyOf } from './decimal-sql.js';

/** Brings a bound value into the one form that its column stores, as the other databases do themselves. */
export type Coerce = (value: unknown) => unknown;

function present(convert: (value: NonNullable<Scalar>) => unknown): Coerce {
  return (given) => {
    const value = toScalar(given);
    return value === null ? null : convert(value);
  };
}

function refuse(value: unknown, column: string, type: string): never {
  throw driverError(
    'E_VALUE_REFUSED',
    new Error(`${show(value)} does not fit "${column}", which is ${type}.`),
  );
}

function scaled(value: NonNullable<Scalar>, type: DecimalType, column: string): ScaledDecimal {
  const isNumeric = typeof value !== 'object' && typeof value !== 'boolean';
  return (isNumeric ? scaleDecimal(value, type.scale) : undefined) ?? refuse(value, column, 'a decimal');
}

function instant(value: NonNullable<Scalar>, column: string, type: string): string {
  const date = typeof value === 'string' ? parseInstant(value) : value;
  return isDate(date) ? formatInstant(date) : refuse(value, column, type);
}

export function toStored(type: ColumnType, column: string): Coerce {
  switch (type.kind) {
    case 'decimal': {
      const { precision, scale, isText } = type;
      const limit = 10n ** BigInt(precision);
      const usual = new RegExp(`^-?\\d{1,${Math.max(precision - scale, 1)}}(?:\\.\\d{0,${scale}})?$`);
      return present((value) => {
        if (!isText && precision > scale && typeof value === 'string' && usual.test(value))
          return Number(value);
        const { units } = scaled(value, type, column);
        if (units >= limit || units <= -limit) refuse(value, column, `a decimal(${precision}, ${scale})`);
        return isText ? formatDecimal(units, scale) : Number(formatDecimal(units, scale));
      });
    }
    case 'instant':
      return present((value) => instant(value, column, 'a timestamp'));
    case 'date':
      return present((value) => {
        // Days up to the 28th exist in every month, which spares most rows a Date.
        if (typeof value === 'string' && /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/.test(value))
          return value;
        const text = instant(value, column, 'a date');
        return (typeof value === 'string' ? value : text).slice(0, 10);
      });
    case 'boolean':
      return present((value) => {
        if (typeof value === 'object' || !/^(?:true|false|[01])$/.test(String(value)))
          refuse(value, column, 'a boolean');
        return value === 'true' || Number(value) === 1;
      });
    case 'json':
      return present((value) => (typeof value === 'object' ? value : String(value)));
  }
}

/** For `=` and `in`, and for every comparison with a column that is not a decimal kept as text. */
export function toCompared(type: ColumnType, column: string): Coerce {
  if (type.kind !== 'decimal') return toStored(type, column);
  return present((value) => {
    const { units, isExact } = scaled(value, type, column);
    if (!type.isText) return Number(value);
    return isExact ? formatDecimal(units, type.scale) : 'more digits than the column has';
  });
}

/** A value between two that the column can hold is moved to the one that gives the same answer. */
export function toBound(type: DecimalType, column: string, operator: string): Coerce {
  const wantsFloor = operator === '>' || operator === '<=';
  return present((value) => {
    const { units, isExact, isRoundedUp } = scaled(value, type, column);
    if (isExact || isRoundedUp !== wantsFloor) return sortKeyOf(units, type.scale);
    return sortKeyOf(wantsFloor ? units - 1n : units + 1n, type.scale);
  });
}

export function toTerm(type: DecimalType, column: string): Coerce {
  return present((value) => formatDecimal(scaled(value, type, column).units, type.scale));
}
