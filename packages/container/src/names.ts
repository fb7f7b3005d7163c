import type { Key } from '@tenonjs/contracts';

/** Text is a key too, for plain JavaScript; it has no type, so TypeScript refuses it. */
export function isKey(value: unknown): value is Key {
  return typeof value === 'symbol' || typeof value === 'function' || typeof value === 'string';
}

export function nameOf(key: unknown): string {
  if (typeof key === 'function') return key.name || '(anonymous class)';
  if (typeof key === 'symbol') return key.description ?? '(unnamed token)';
  return typeof key === 'object' && key !== null ? '(an object)' : String(key);
}
