import { types } from 'node:util';
import type { Matcher } from '@tenonjs/contracts';
import { misuse, show } from '../failure.js';

// A runner's sandbox has built-in classes of its own, so nothing here relies on `instanceof` alone.

export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Text is a value, not a collection. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

const alreadyRead = new WeakMap<object, unknown[]>();

/** An iterator can be read only once, and would look empty to a second check. */
export function* itemsOf(iterable: Iterable<unknown>): Generator<unknown, void> {
  const iterator = iterable[Symbol.iterator]();
  const items = alreadyRead.get(iterator) ?? [];
  alreadyRead.set(iterator, items);
  for (let index = 0; ; index++) {
    if (index === items.length) {
      const next = iterator.next();
      if (next.done) return;
      items.push(next.value);
    }
    yield items[index];
  }
}

export function isMatcher(value: unknown): value is Matcher {
  const { matches, description } = Object(value) as Partial<Matcher>;
  return typeof matches === 'function' && typeof description === 'string';
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

export function isPrimitive(value: unknown): boolean {
  return Object(value) !== value;
}

/** `String`, `Number` and their like also stand for the primitives. */
export function isInstance(value: unknown, type: Function): boolean {
  if (value instanceof type) return true;
  if (value == null || Reflect.get(globalThis, type.name) !== type) return false;
  if (type.name === 'Object') return !isPrimitive(value);
  for (let at: unknown = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
    const { constructor } = at as { constructor?: Function };
    if (constructor?.name === type.name && String(constructor).includes('[native code]')) return true;
  }
  return false;
}

/** Identity, except that dates, patterns, URLs and objects with `equals()` go by their value. */
export function isEqual(actual: unknown, expected: unknown): boolean {
  if (actual === expected || Object.is(actual, expected)) return true;
  if (isPrimitive(actual) || isPrimitive(expected)) return false;
  if (types.isDate(expected)) return types.isDate(actual) && Object.is(+actual, +expected);
  if (types.isRegExp(expected)) return types.isRegExp(actual) && String(actual) === String(expected);
  if (expected instanceof URL) return actual instanceof URL && actual.href === expected.href;
  const { equals } = expected as { equals?: unknown };
  const isSameClass = Object.getPrototypeOf(actual) === Object.getPrototypeOf(expected);
  return typeof equals === 'function' && isSameClass && equals.call(expected, actual) === true;
}

/** A pattern with the flag `g` or `y` gives the same answer each time. */
export function hasText(text: string, wanted: string | RegExp): boolean {
  if (typeof wanted === 'string') return text.includes(wanted);
  if (types.isRegExp(wanted)) return text.search(wanted) >= 0;
  throw misuse(
    'E_CHECK_INVALID',
    `${show(wanted)} cannot be looked for in a text.`,
    'Give text or a RegExp.',
  );
}
