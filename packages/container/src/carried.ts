import { isPromise } from 'node:util/types';

/** Inversify and `await` both take anything with `then` for a promise, and a pipeline has one. */
export class Box<Value = unknown> {
  constructor(readonly value: Value) {}
}

/** A service on its way through a graph: itself, boxed if it is thenable, or a promise of either. */
export type Carried = unknown;

export function box(value: unknown): Carried {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function' ? new Box(value) : value;
}

export function unbox(carried: Carried): unknown {
  return carried instanceof Box ? carried.value : carried;
}

export function isPending(carried: Carried): carried is Promise<Carried> {
  return typeof (carried as PromiseLike<unknown> | undefined)?.then === 'function' && isPromise(carried);
}

/** Continues at once when there is nothing to wait for. */
export function whenReady(carried: Carried, next: (carried: Carried) => Carried): Carried {
  return isPending(carried) ? carried.then(next) : next(carried);
}

/** For a promise whose rejection reaches a caller by another way, or that nobody waits for any more. */
export function markHandled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}
