import {
  present,
  refuse,
  toBoolean,
  toDay,
  toInstant,
  toNumeric,
  type Coerce,
} from '../../columns/coerce.js';
import { formatDecimal, scaleDecimal, type ScaledDecimal } from '../../decimal.js';
import type { Scalar } from '../../values.js';
import type { ColumnType, DecimalType } from '../../columns/column-types.js';
import { sortKeyOf } from './decimal-sql.js';

const TIME = /^([01]?\d|2[0-3]|24(?=[:.0]+$))(:[0-5]\d)(:[0-5]\d(?:\.\d+)?)?$/;

function scaled(value: NonNullable<Scalar>, type: DecimalType, column: string): ScaledDecimal {
  const isNumeric = typeof value !== 'object' && typeof value !== 'boolean';
  return (isNumeric ? scaleDecimal(value, type.scale) : undefined) ?? refuse(value, column, 'a decimal');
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
      return toInstant(column);
    case 'date':
      return toDay(column);
    case 'time':
      return present((value) => {
        const [, hours, minutes, seconds = ':00'] = (typeof value === 'string' && TIME.exec(value)) || [];
        return hours ? hours.padStart(2, '0') + minutes + seconds : refuse(value, column, 'a time');
      });
    case 'boolean':
      return toBoolean(column);
    case 'double':
      return toNumeric(column);
    case 'enum':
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
