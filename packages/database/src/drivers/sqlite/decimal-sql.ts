// SQL for exact decimals. One of up to 15 digits is a double, the nearest to its value. A longer one is
// text in a single form: an optional minus, no leading zeros, and exactly `scale` digits after the point.
import { formatDecimal } from '../../decimal.js';
import type { DecimalType } from '../../columns/column-types.js';

const KEY_DIGITS = 100;
/** Nine billion rows of such a part fit in SQLite's integer. */
const PART_DIGITS = 9;
const DIGITS_IN_AN_INTEGER = 18;
/** Gives "integer overflow": SQLite has no other way for an expression to fail. */
const OVERFLOW = 'abs(-9223372036854775807 - 1)';

/** Each character of a negative number, and the one that makes it sort the other way. */
const MIRROR = Array.from(' 0123456789', (character, index) => [character, 'kjihgfedcba'[index]!] as const);

function digitsOf(text: string, extraZeros = 0): string {
  const digits = `replace(ltrim(${text}, '-'), '.', '')`;
  return `printf('%${KEY_DIGITS}s', ${extraZeros > 0 ? `${digits} || '${'0'.repeat(extraZeros)}'` : digits})`;
}

/** Text that sorts as the decimal does. With `extraZeros` it matches the key of a larger scale. */
export function sortKey(text: string, extraZeros = 0): string {
  const digits = digitsOf(text, extraZeros);
  const mirrored = MIRROR.reduce((sql, [from, to]) => `replace(${sql}, '${from}', '${to}')`, digits);
  return `(case when ${text} glob '-*' then '0' || ${mirrored} when ${text} is not null then '1' || ${digits} end)`;
}

export function sortKeyOf(units: bigint, scale: number): string {
  const all = formatDecimal(units, scale).replaceAll(/[-.]/g, '');
  const digits = all.length > KEY_DIGITS ? '9'.repeat(KEY_DIGITS) : all.padStart(KEY_DIGITS);
  return units < 0n
    ? `0${MIRROR.reduce((text, [from, to]) => text.replaceAll(from, to), digits)}`
    : `1${digits}`;
}

/** What goes before and after the clauses of `min` or `max`. */
export function extreme(func: string, text: string): [string, string] {
  return [`substr(${func}(${sortKey(text)} || ${text})`, `, ${KEY_DIGITS + 2})`];
}

/** A sum that SQL can compare and order. It is exact while it has up to 15 digits. */
export function numericSum(value: string, { scale }: DecimalType, isDistinct: boolean): [string, string] {
  return [`(sum(${isDistinct ? 'distinct ' : ''}round(${value} * 1e${scale}))`, ` / 1e${scale})`];
}

/** A sum of any size, as the sums of the digits in parts, lowest first. `addParts` reads it. */
export function sumInParts(value: string, { precision, scale, isText }: DecimalType): string {
  const units = `cast(round(${value} * 1e${scale}) as integer)`;
  const parts = isText
    ? Array.from({ length: Math.ceil(precision / PART_DIGITS) }, (_, index) => {
        const part = `substr(${digitsOf(value)}, ${-PART_DIGITS * (index + 1)}, ${PART_DIGITS})`;
        return `iif(${value} is null, null, cast(${part} as integer) * iif(${value} glob '-*', -1, 1))`;
      })
    : [`${units} % ${10 ** PART_DIGITS}`, `${units} / ${10 ** PART_DIGITS}`];
  return parts.map((part) => `sum(${part})`).join(" || ' ' || ");
}

export function addParts(parts: string): bigint {
  return parts.split(' ').reduceRight((sum, part) => sum * 10n ** BigInt(PART_DIGITS) + BigInt(part), 0n);
}

export function canAdd({ scale }: DecimalType): boolean {
  return scale <= DIGITS_IN_AN_INTEGER;
}

/** Adds a value to a decimal kept as text, the whole part and the fraction apart. The value goes between the two. */
export function addition(text: string, sign: string, { scale }: DecimalType): [string, string] {
  const one = 10n ** BigInt(scale);
  const whole = (name: string): string =>
    `iif(length(ltrim(${name}, '-')) > ${DIGITS_IN_AN_INTEGER + (scale && scale + 1)}, ${OVERFLOW}, cast(${name} as integer))`;
  const fraction = (name: string): string =>
    scale === 0 ? '0' : `cast(substr(${name}, -${scale}) as integer) * iif(${name} glob '-*', -1, 1)`;
  const point = scale === 0 ? '' : ` || printf('.%0${scale}d', abs(f))`;
  return [
    `(select iif(w < 0 or f < 0, '-', '') || abs(w)${point} from ` +
      `(select w - borrow as w, f + borrow * ${one} as f from ` +
      `(select w, f, iif(sign(w) * sign(f) < 0, sign(w), 0) as borrow from ` +
      `(select w + f / ${one} as w, f % ${one} as f from ` +
      `(select ${whole('a')} ${sign} ${whole('b')} as w, ${fraction('a')} ${sign} ${fraction('b')} as f from ` +
      `(select ${text} as a, `,
    ' as b))))))',
  ];
}

/** Keeps SQL that was written by hand to the column's range and form. */
export function decimalCheck(name: string, { precision, scale, isText }: DecimalType): string {
  if (!isText) return `${name} > -1e${precision - scale} and ${name} < 1e${precision - scale}`;
  const form = `${name} glob '*[0-9]${scale > 0 ? `.${'[0-9]'.repeat(scale)}` : ''}'`;
  return `${form} and ${name} not glob '*[^-0-9${scale > 0 ? '.' : ''}]*' and length(ltrim(${name}, '-0')) <= ${precision + Math.sign(scale)}`;
}
