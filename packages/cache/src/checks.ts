/// <reference lib="es2024.string" />
import { TenonError } from '@tenonjs/contracts';
import { invalidOption, show } from './errors.js';

/** Half of a surrogate pair has no UTF-8 form, so two such keys would become one on a server. */
export function checkKey(key: unknown, what = 'A cache key'): string {
  if (typeof key === 'string' && key.isWellFormed()) return key;
  throw new TenonError('E_CACHE_KEY_INVALID', `${what} cannot be ${show(key)}.`, {
    hint: 'Give text. For text that was cut in the middle of a character, call toWellFormed().',
  });
}

export function wholeNumber(option: string, value: unknown, least: number): number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return value as number;
  throw invalidOption(option, value, `a whole number of ${least} or more`);
}

export function checkFunction(option: string, value: unknown): void {
  if (typeof value !== 'function') throw invalidOption(option, value, 'a function');
}
