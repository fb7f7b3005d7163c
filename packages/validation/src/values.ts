// Laravel's rules read values as PHP does. These are the readings that several rules share.

const BLANK_CHARACTERS = ' \t\n\r\v\0';
const NUMERIC = /^[ \t\n\r\v\f]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[ \t\n\r\v\f]*$/i;

/** White space, or what a browser sends for a file input in which nothing was chosen. */
export function isBlank(value: unknown): boolean {
  if (typeof value !== 'string') return isFile(value) && value.name === '' && value.size === 0;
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
  return isRecord(value) ? Object.keys(value).length : undefined;
}

/** What `required` asks for. */
export function isFilled(value: unknown): boolean {
  if (typeof value === 'string') return !isBlank(value);
  return value != null && (typeof value !== 'object' || (countOf(value) !== 0 && !isBlank(value)));
}

/** A string, or a number as text. */
export function writtenOf(value: unknown): string | undefined {
  return typeof value === 'string'
    ? value
    : Number.isFinite(value)
      ? (value as number).toString()
      : undefined;
}

/** The items of an array, or the values of an object. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  return isRecord(value) ? Object.values(value) : undefined;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]';
}

export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

/** The part of a web `File` that rules read. */
export interface WebFile {
  readonly name: string;
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

export function isFile(value: unknown): value is WebFile {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object File]';
}

/** Equal for two spellings of one number, as PHP's `==` is. Undefined for what is not a scalar. */
export function looseKeyOf(value: unknown): string | undefined {
  const number = numberOf(value);
  // Longer numbers are rounded, so different ones would compare as equal.
  return number !== undefined && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? String(number) : textOf(value);
}

/** Compares arrays, objects and dates by content. It has no recursion, so any depth is safe. */
export function isSame(left: unknown, right: unknown, countOfRight = countOf): boolean {
  if (typeof left !== 'object') return left === right;
  const pairs: [unknown, unknown][] = [[left, right]];
  const seen = new Map<unknown, Set<unknown>>();
  for (const [a, b] of pairs) {
    if (a === b || seen.get(a)?.has(b) || (isDate(a) && isDate(b) && +a === +b)) continue;
    const size = countOf(a);
    if (size === undefined || size !== countOfRight(b) || Array.isArray(a) !== Array.isArray(b)) return false;
    seen.set(a, (seen.get(a) ?? new Set()).add(b));
    for (const [key, item] of Object.entries(a as object)) {
      if (!Object.hasOwn(b as object, key)) return false;
      pairs.push([item, (b as Record<string, unknown>)[key]]);
    }
  }
  return true;
}
