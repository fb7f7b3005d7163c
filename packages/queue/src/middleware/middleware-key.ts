import { invalidOption } from '../option-checks.js';

export type MiddlewareKey = string | number | bigint;

/** Refuses the rest, since every object would give the same text and so share one lock or limit. */
export function middlewareKey(owner: string, key: unknown): string {
  if (typeof key === 'string' || typeof key === 'number' || typeof key === 'bigint') return String(key);
  throw invalidOption(`The key of ${owner}`, key, 'text or a number');
}
