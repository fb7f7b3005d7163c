import { TenonError } from '@tenonjs/contracts';

export function invalidOption(option: string, value: unknown, expected: string): TenonError {
  const shown = typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : describe(value);
  return new TenonError('E_OPTION_INVALID', `The logging option "${option}" cannot be ${shown}.`, {
    hint: `Give ${expected}.`,
  });
}

function describe(value: unknown): string {
  return Object(value) === value ? `this ${typeof value}` : String(value);
}

export function wholeNumber(
  option: string,
  value: unknown,
  least = 0,
  most = Number.MAX_SAFE_INTEGER,
): number {
  if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most)
    return value as number;
  const range = most === Number.MAX_SAFE_INTEGER ? `from ${least} up` : `from ${least} to ${most}`;
  throw invalidOption(option, value, `a whole number ${range}`);
}

export function flag(option: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw invalidOption(option, value, 'true or false');
}
