import { getOwn } from './own-property.js';
import { itemsOf } from './values.js';

export const WILDCARD = '*';
const UNESCAPED_DOT = /(?<!\\)\./;

export type Key = string | number;

/** Where a walk is in the input. */
export interface Position {
  readonly input: unknown;
  /** The keys that the wildcards above the field stand for, outermost first. */
  readonly wildcards: Key[];
  /** What a rule has worked out once for the whole input, which keeps its cost linear. */
  memo: Map<unknown, unknown> | undefined;
}

export function keysOf(name: string): string[] {
  return name.split(UNESCAPED_DOT).map((key) => key.replaceAll('\\.', '.'));
}

export function fillWildcards(keys: readonly string[], wildcards: readonly Key[]): readonly Key[] {
  if (wildcards.length === 0) return keys;
  let used = 0;
  return keys.map((key) => (key === WILDCARD ? (wildcards[used++] ?? key) : key));
}

/** The value of another field, whose wildcards stand for the same items as the current field's. */
export function valueAt(keys: readonly string[], { input, wildcards }: Position): unknown {
  let value = input;
  let used = 0;
  for (const key of keys) value = getOwn(value, key === WILDCARD ? String(wildcards[used++] ?? key) : key);
  return value;
}

/** Every value that a name with wildcards reaches. */
export function valuesAt(keys: readonly string[], input: unknown): unknown[] {
  let found = [input];
  for (const key of keys) {
    found = found.flatMap((value) => (key === WILDCARD ? (itemsOf(value) ?? []) : [getOwn(value, key)]));
  }
  return found.filter((value) => value !== undefined);
}

export function remember<T>(position: Position, key: unknown, compute: () => T): T {
  const memo = (position.memo ??= new Map());
  if (!memo.has(key)) memo.set(key, compute());
  return memo.get(key) as T;
}
