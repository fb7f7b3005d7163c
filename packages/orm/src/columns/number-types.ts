import type { ColumnType } from './column-type.js';
import { boundFor, decimalText, rounded, toSteps } from './exact-number.js';

/** Text in any other spelling, such as `1e3`, is not taken for an id. */
const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;

function exactly(value: unknown, scale: number, rangeOperator?: string): bigint | undefined {
  const steps = toSteps(value, scale);
  if (steps && rangeOperator) return boundFor(steps, rangeOperator);
  return steps?.rest === 0 ? steps.units : undefined;
}

/** The connection reads an integer as a number while that is exact. */
function toInteger(value: unknown, rangeOperator?: string): number | bigint | undefined {
  if (Number.isSafeInteger(value)) return (value as number) + 0;
  // A number past 2 to the 53 has been rounded already.
  if (typeof value === 'string' ? !PLAIN_NUMBER.test(value) : Number.isInteger(value)) return undefined;
  const units = exactly(value, 0, rangeOperator);
  if (units === undefined || BigInt.asIntN(64, units) !== units) return undefined;
  return Number.isSafeInteger(Number(units)) ? Number(units) : units;
}

function toSafeInteger(value: unknown): number | undefined {
  const integer = toInteger(value);
  return typeof integer === 'number' ? integer : undefined;
}

export const integerType: ColumnType = {
  kind: 'integer',
  takes: 'a whole number of at most 53 bits; for more, declare it with column.bigInteger()',
  store: toSafeInteger,
  read: toSafeInteger,
  compare: toInteger,
};

export const bigIntegerType: ColumnType = {
  kind: 'bigInteger',
  takes: 'a whole number of at most 64 bits, and as a bigint or text when it has more than 53',
  store: (value) => toInteger(value),
  read(stored) {
    // A sum may be longer than any column.
    const integer = typeof stored === 'bigint' ? stored : toInteger(stored);
    return integer === undefined ? undefined : BigInt(integer);
  },
  compare: toInteger,
};

function toFloat(value: unknown): number | undefined {
  const number = typeof value === 'string' && toSteps(value, 0) ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) + 0 : undefined;
}

export const floatType: ColumnType = {
  kind: 'float',
  takes: 'a finite number',
  store: toFloat,
  read: toFloat,
};

export function decimalType(precision: number, scale: number): ColumnType {
  const limit = 10n ** BigInt(precision);
  const whole = precision > scale ? `|[1-9]\\d{0,${precision - scale - 1}}` : '';
  const usual = new RegExp(`^(?:0${whole})${scale > 0 ? `\\.\\d{${scale}}` : ''}$`);
  const exactText = (value: unknown, rangeOperator?: string): string | undefined => {
    if (typeof value === 'string' && usual.test(value)) return value;
    const units = exactly(value, scale, rangeOperator);
    return units === undefined ? undefined : decimalText(units, scale);
  };
  return {
    kind: 'decimal',
    takes: `a decimal with at most ${precision - scale} digits before the point, and keeps ${scale} after it`,
    details: { precision, scale },
    store(value) {
      if (typeof value === 'string' && usual.test(value)) return value;
      const steps =
        Number.isInteger(value) && !Number.isSafeInteger(value) ? undefined : toSteps(value, scale);
      const units = steps && rounded(steps);
      return units !== undefined && units < limit && units > -limit ? decimalText(units, scale) : undefined;
    },
    read: (stored) => exactText(stored),
    compare: exactText,
  };
}
