import { isDate } from 'node:util/types';
import {
  present,
  refuse,
  toBoolean,
  toDay,
  toInstant,
  toNumeric,
  type Coerce,
} from '../../columns/coerce.js';
import type { Operand } from '../../columns/column-resolver.js';
import { columnType } from '../../columns/column-types.js';
import { scaleDecimal } from '../../decimal.js';
import { parseInstant } from '../../values.js';

const WITHOUT_ZONE = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(?:\.\d+)?$/;
/** MySQL's `time` also holds durations. */
const TIME = /^-?\d{1,3}:[0-5]\d(?::[0-5]\d(?:\.\d+)?)?$/;

/** From a type as `show columns` gives it. */
export function mysqlOperand(declared: string): Operand {
  if (declared.startsWith('enum(')) return { kind: 'enum', declared };
  if (/^(?:double|float)/.test(declared)) return { kind: 'double' };
  const type = columnType(declared.replaceAll(/ (?:unsigned|zerofill)/g, ''));
  return type ?? (/^(?:tiny|small|medium|big)?int\b/.test(declared) ? 'integer' : undefined);
}

/** In a condition, MySQL uses as much of a value as it can read: `'1abc'` is 1, and a zone is dropped. */
export function toCompared(type: Operand, column: string): Coerce | undefined {
  if (type === 'integer') {
    const numeric = toNumeric(column);
    return (value) => (typeof value === 'boolean' ? value : numeric(value));
  }
  switch (type?.kind) {
    case 'decimal':
    case 'double':
      return toNumeric(column);
    case 'boolean':
      return toBoolean(column);
    case 'date':
      return toDay(column);
    case 'instant': {
      const convert = toInstant(column);
      // Text in MySQL's own form keeps its microseconds.
      return (value) =>
        isDate(value) || (typeof value === 'string' && WITHOUT_ZONE.test(value) && parseInstant(value))
          ? value
          : convert(value);
    }
    case 'time':
      return present((value) =>
        typeof value === 'string' && TIME.test(value) ? value : refuse(value, column, 'a time'),
      );
    default:
      return undefined;
  }
}

/** Even in strict mode, MySQL rounds a fraction to an integer, and takes a number for a position in an enum. */
export function toStored(type: Operand, column: string): Coerce | undefined {
  if (type === 'integer') {
    return present((value) => {
      if (Number.isInteger(value) || typeof value === 'boolean') return value;
      const isWhole = typeof value !== 'object' && scaleDecimal(value, 0)?.isExact;
      return isWhole ? value : refuse(value, column, 'an integer');
    });
  }
  if (type?.kind !== 'enum') return toCompared(type, column);
  return present((value) => {
    if (typeof value === 'object') return value;
    const text = String(value);
    const isPosition = /^\s*\+?\d+\s*$/.test(text) && !type.declared.includes(`'${text}'`);
    return isPosition ? refuse(value, column, 'an enum without that value') : text;
  });
}
