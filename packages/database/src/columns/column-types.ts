import { formatDecimal, scaleDecimal } from '../decimal.js';
import { unsupported } from '../errors.js';
import { parseInstant, toInteger } from '../values.js';

export interface DecimalType {
  readonly kind: 'decimal';
  readonly precision: number;
  readonly scale: number;
  /** Stored as text, because a double cannot hold its digits. */
  readonly isText: boolean;
  /** The result of an aggregate or of arithmetic, and no column. */
  readonly isComputed?: boolean;
}

/** The types that SQLite lacks or whose values MySQL misreads, known by the name that the column was declared with. */
export type ColumnType =
  | { readonly kind: 'boolean' | 'date' | 'time' | 'instant' | 'double' | 'json' }
  | { readonly kind: 'enum'; readonly declared: string }
  | DecimalType;

/** A double holds every decimal of this many digits. */
export const DIGITS_IN_A_DOUBLE = 15;

const DECIMAL = /^(?:decimal|numeric)(_text)?\s*\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\)$/;

export function columnType(declared: string | null): ColumnType | undefined {
  const name = declared?.toLowerCase() ?? '';
  if (name === 'boolean' || name === 'tinyint(1)') return { kind: 'boolean' };
  if (name === 'date' || name === 'double') return { kind: name };
  if (/^time(?:\(|$)/.test(name)) return { kind: 'time' };
  if (name.startsWith('datetime') || name.startsWith('timestamp')) return { kind: 'instant' };
  if (name === 'json' || name === 'jsonb' || name === 'json_text') return { kind: 'json' };
  const [, text, precision, scale = 0] = DECIMAL.exec(name) ?? [];
  if (precision === undefined) return undefined;
  return { kind: 'decimal', precision: Number(precision), scale: Number(scale), isText: text !== undefined };
}

export function decodeUntyped(value: unknown): unknown {
  return typeof value === 'bigint' ? toInteger(value) : value;
}

/** A value that does not fit its column's type, written by another tool, is given as it is. */
export function decoderFor(type: ColumnType | undefined): (value: unknown) => unknown {
  switch (type?.kind) {
    case 'boolean':
      return (value) => (value === 1n ? true : value === 0n ? false : decodeUntyped(value));
    case 'instant':
      return (value) => (typeof value === 'string' ? (parseInstant(value) ?? value) : decodeUntyped(value));
    case 'json':
      return decodeJson;
    case 'decimal':
      return (value) =>
        type.isComputed ? decodeComputed(value, type.scale) : decodeDecimal(value, type.scale);
    default:
      return decodeUntyped;
  }
}

/** MySQL and PostgreSQL do not tell a computed decimal without a fraction from a sum of integers. */
export function computedDecimal(units: bigint, scale: number): string | number | bigint {
  return scale === 0 ? toInteger(units) : formatDecimal(units, scale);
}

function decodeComputed(value: unknown, scale: number): unknown {
  if (typeof value === 'number' && Math.abs(value) >= 10 ** (DIGITS_IN_A_DOUBLE - scale)) {
    const hint =
      'The sum of a column, selected by itself, is exact at any size. Work out the rest in the application.';
    throw unsupported('SQLite would round this result, which has more than 15 digits.', hint);
  }
  const scaled = scaleDecimal(value as string | number | bigint, scale);
  return scaled ? computedDecimal(scaled.units, scale) : value;
}

function decodeJson(value: unknown): unknown {
  if (typeof value !== 'string') return decodeUntyped(value);
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

function decodeDecimal(value: unknown, scale: number): unknown {
  if (typeof value === 'object') return value;
  if (typeof value === 'number') {
    const text = value.toFixed(scale);
    if (Number(text) === value && Math.abs(value) < 10 ** (DIGITS_IN_A_DOUBLE - scale)) return text;
  }
  const scaled = scaleDecimal(value as string | number | bigint, scale);
  return scaled ? formatDecimal(scaled.units, scale) : value;
}
