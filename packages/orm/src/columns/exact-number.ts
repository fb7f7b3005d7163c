const NUMBER = /^([+-]?)(\d{0,200})(?:\.(\d{0,200}))?(?:e([+-]?\d{1,3}))?$/i;

/** A number as a whole count of its smallest steps. `units` is rounded toward zero. */
export interface Steps {
  readonly units: bigint;
  /** The sign of what was cut off: 0 when the number is exact. */
  readonly rest: -1 | 0 | 1;
  readonly isRestHalfOrMore: boolean;
}

/** Counts in steps of 10 to the minus `scale`. A number counts as the digits that it prints as. */
export function toSteps(value: unknown, scale: number): Steps | undefined {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  const match = NUMBER.exec(String(value));
  const digits = (match?.[2] ?? '') + (match?.[3] ?? '');
  if (!match || digits === '') return undefined;
  const point = match[2]!.length + Number(match[4] ?? 0) + scale;
  const cut = point < 0 ? `0${digits}` : digits.slice(point);
  const size = BigInt(point <= 0 ? 0 : digits.slice(0, point).padEnd(point, '0'));
  const sign = match[1] === '-' ? -1 : 1;
  return { units: size * BigInt(sign), rest: /[1-9]/.test(cut) ? sign : 0, isRestHalfOrMore: cut >= '5' };
}

/** Half away from zero, as MySQL and PostgreSQL round. */
export function rounded({ units, rest, isRestHalfOrMore }: Steps): bigint {
  return isRestHalfOrMore ? units + BigInt(rest) : units;
}

/** The step that gives the same answer as the number itself does after `<`, `<=`, `>` or `>=`. */
export function boundFor({ units, rest }: Steps, operator: string): bigint {
  if (operator === '>' || operator === '<=') return rest < 0 ? units - 1n : units;
  return rest > 0 ? units + 1n : units;
}

export function decimalText(units: bigint, scale: number): string {
  if (units < 0n) return `-${decimalText(-units, scale)}`;
  const one = 10n ** BigInt(scale);
  return scale === 0 ? String(units) : `${units / one}.${String(units % one).padStart(scale, '0')}`;
}
