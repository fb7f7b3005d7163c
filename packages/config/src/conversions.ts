/** Reads text as one type. `expected` completes the sentence "X must be ...". */
export interface Conversion<T> {
  readonly expected: string;
  parse(text: string): T | undefined;
}

const BOOLEAN_WORDS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

export const toBoolean: Conversion<boolean> = {
  expected: 'true or false (or yes, no, on, off, 1, 0)',
  parse: (text) => BOOLEAN_WORDS.get(text.trim().toLowerCase()),
};

export const toInteger: Conversion<number> = {
  expected: 'a whole number',
  parse: (text) => (/^[+-]?\d+$/.test(text.trim()) ? toNumber.parse(text) : undefined),
};

export const toNumber: Conversion<number> = {
  expected: 'a number',
  parse(text) {
    if (!/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text.trim())) return undefined;
    // Past this size a number no longer holds every digit.
    return Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : undefined;
  },
};

/** For text whose type is inferred, not asked for: `007` and `1e3` are more often codes than numbers. */
export const toPlainNumber: Conversion<number> = {
  expected: 'a number, with no leading zero or exponent',
  parse: (text) => (/^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(text.trim()) ? toNumber.parse(text) : undefined),
};

export const toList: Conversion<string[]> = {
  expected: 'a list',
  parse: (text) =>
    text
      .split(',')
      .map((item) => item.trim())
      .filter((item) => item !== ''),
};
