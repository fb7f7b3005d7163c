import type { Class } from '../token.js';

/** Tells a class from a function, where either is accepted. Only a class has a read-only `prototype`. */
export function isClass(value: unknown): value is Class {
  return (
    typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false
  );
}
