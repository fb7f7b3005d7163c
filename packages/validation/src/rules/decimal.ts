const PARTS = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;

/** The value is `digits` × 10^`exponent`, and `digits` has no zero at either end. */
export interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly exponent: number;
}

export function decimalOf(text: string): Decimal {
  const [, sign, whole = '', fraction = '', power = '0'] = PARTS.exec(text.trim()) ?? [];
  const all = (whole + fraction).replace(/^0+/, '');
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return {
    sign: end === 0 ? 0 : sign === '-' ? -1 : 1,
    digits: all.slice(0, end),
    exponent: Number(power) - fraction.length + all.length - end,
  };
}

/** Compares numeric text by all of its digits. */
export function compareDecimals(left: string, right: string): number {
  return compareExact(decimalOf(left), decimalOf(right));
}

export function compareExact(a: Decimal, b: Decimal): number {
  if (a.sign !== b.sign || a.sign === 0) return a.sign - b.sign;
  const magnitude = a.digits.length + a.exponent - b.digits.length - b.exponent;
  return a.sign * (magnitude || (a.digits === b.digits ? 0 : a.digits < b.digits ? -1 : 1));
}

/** Exact, so 0.3 is a multiple of 0.1. Both are finite, which bounds the size of the integers. */
export function isMultiple(text: string, step: string): boolean {
  const [a, b] = [decimalOf(text), decimalOf(step)];
  if (a.sign === 0 || b.sign === 0) return b.sign !== 0;
  if (a.exponent < b.exponent) return false;
  return (BigInt(a.digits) * 10n ** BigInt(a.exponent - b.exponent)) % BigInt(b.digits) === 0n;
}
