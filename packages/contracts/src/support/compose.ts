import { TenonError } from '../error.js';

export type Layer<T, R> = (value: T, next: (value: T) => R) => R;

/** Wraps `core` in the layers, the first one outermost. Compose once and call the result many times. */
export function compose<T, R>(layers: readonly Layer<T, R>[], core: (value: T) => R): (value: T) => R {
  return layers.reduceRight<(value: T) => R>((next, layer) => (value) => layer(value, next), core);
}

/** `await builder` calls `then` with two functions, and would hang or run it by accident. */
export function refuseAwait(secondArgument: unknown, builder: string, hint: string): void {
  if (typeof secondArgument === 'function') {
    throw new TenonError('E_BUILDER_AWAITED', `A ${builder} was awaited, but it is not a promise.`, { hint });
  }
}
