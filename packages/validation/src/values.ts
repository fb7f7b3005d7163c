// Laravel's rules read values as PHP does. These are the readings that several rules share.

const BLANK_CHARACTERS = ' \t\n\r\v\0';
const NUMERIC = /^[ \t\n\r\v\f]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[ \t\n\r\v\f]*$/i;

export function isBlank(value: unknown): boolean {
  if (typeof value !== 'string') return false;
  if (value.charCodeAt(0) > 32) return false;
  for (const character of value) if (!BLANK_CHARACTERS.includes(character)) return false;
  return true;
}

/** The value of a finite number, or of decimal text that spells one. */
export function numberOf(value: unknown): number | undefined {
  const number = typeof value === 'string' && NUMERIC.test(value) ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

/** A scalar as text: true is `'1'`, and false and null are empty. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (value === true) return '1';
  if (value === false || value === null) return '';
  return Number.isFinite(value) ? (value as number).toString() : undefined;
}

/** The number of items in an array or of keys in an object. A date or a file has none. */
export function countOf(value: unknown): number | undefined {
  if (Array.isArray(value)) return value.length;
  const isRecord = typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]';
  return isRecord ? Object.keys(value as object).length : undefined;
}
