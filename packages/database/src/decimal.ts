const DECIMAL = /^\s*([+-]?)(\d{0,1000})(?:\.(\d{0,1000}))?(?:e([+-]?\d{1,3}))?\s*$/i;

export interface ScaledDecimal {
  /** The value times 10 to the scale, rounded half away from zero as MySQL and PostgreSQL do. */
  readonly units: bigint;
  readonly isExact: boolean;
  /** True when `units` is greater than the value. */
  readonly isRoundedUp: boolean;
}

/** A number counts as the digits that it prints as. Gives nothing for text that is not a number. */
export function scaleDecimal(value: string | number | bigint, scale: number): ScaledDecimal | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(String(value)) ?? [];
  if (whole === '' && fraction === '') return undefined;
  const digits = BigInt(whole + fraction);
  const shift = scale + Number(exponent) - fraction.length;
  const factor = 10n ** BigInt(Math.abs(shift));
  const units = shift >= 0 ? digits * factor : (digits + factor / 2n) / factor;
  const gain = shift >= 0 ? 0n : units * factor - digits;
  const isNegative = sign === '-';
  return {
    units: isNegative ? -units : units,
    isExact: gain === 0n,
    isRoundedUp: isNegative ? gain < 0n : gain > 0n,
  };
}

export function formatDecimal(units: bigint, scale: number): string {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  const text = scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  return units < 0n ? `-${text}` : text;
}
