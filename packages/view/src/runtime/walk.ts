import { types } from 'node:util';
import { TenonError } from '@tenonjs/contracts';

/** The `loop` variable. */
class Loop {
  index = -1;
  readonly count: number;
  readonly parent: Loop | undefined;
  readonly depth: number;

  constructor(count: number, outer: unknown) {
    this.count = count;
    this.parent = outer instanceof Loop ? outer : undefined;
    this.depth = (this.parent?.depth ?? 0) + 1;
  }

  get iteration(): number {
    return this.index + 1;
  }

  get remaining(): number {
    return this.count - this.iteration;
  }

  get first(): boolean {
    return this.index === 0;
  }

  get last(): boolean {
    return this.remaining === 0;
  }

  get odd(): boolean {
    return this.iteration % 2 === 1;
  }

  get even(): boolean {
    return !this.odd;
  }
}

export interface Items {
  readonly values: readonly unknown[];
  /** The positions, when it is absent. */
  readonly keys?: readonly unknown[];
}

/** One run of a `@foreach`. */
export class Walk {
  readonly loop: Loop;
  readonly #items: Items;

  constructor(items: Items, outer: unknown) {
    this.loop = new Loop(items.values.length, outer);
    this.#items = items;
  }

  next(): boolean {
    return ++this.loop.index < this.loop.count;
  }

  get item(): unknown {
    return this.#items.values[this.loop.index];
  }

  get key(): unknown {
    return this.#items.keys ? this.#items.keys[this.loop.index] : this.loop.index;
  }
}

/** Reads all of a collection, since `loop.last` needs its length. `spend` throws when there is too much. */
export function itemsOf(collection: unknown, spend: (count: number) => void): Items | Promise<Items> {
  if (collection === undefined || collection === null) return { values: [] };
  if (typeof collection !== 'object') {
    throw new TenonError('E_VIEW_FAILED', `A ${typeof collection} has no items to loop over.`, {
      hint: 'Give an array, an iterable or an object. To count, use range(first, last).',
    });
  }
  if (Array.isArray(collection)) {
    spend(collection.length);
    return { values: collection };
  }
  if (Symbol.asyncIterator in collection) return drain(collection as AsyncIterable<unknown>, spend);
  if (!(Symbol.iterator in collection)) {
    const keys = Object.keys(collection);
    spend(keys.length);
    return { keys, values: Object.values(collection) };
  }
  const map = types.isMap(collection) ? collection : undefined;
  const values: unknown[] = [];
  for (const value of map?.values() ?? (collection as Iterable<unknown>)) {
    spend(1);
    values.push(value);
  }
  return map ? { keys: [...map.keys()], values } : { values };
}

async function drain(collection: AsyncIterable<unknown>, spend: (count: number) => void): Promise<Items> {
  const values: unknown[] = [];
  for await (const value of collection) {
    spend(1);
    values.push(value);
  }
  return { values };
}

/** The whole numbers from `first` to `last`, both included. */
export function* range(first: number, last: number): Generator<number> {
  if (!Number.isSafeInteger(first) || !Number.isSafeInteger(last)) {
    throw new TenonError('E_VIEW_FAILED', 'range() takes two whole numbers.', { hint: 'Write range(1, 5).' });
  }
  for (let number = first; number <= last; number++) yield number;
}
