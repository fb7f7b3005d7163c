import {
  CacheHit,
  CacheKeyForgotten,
  CacheKeyWritten,
  CacheMissed,
  TenonError,
  type CacheEntries,
  type Codec,
  type Duration,
  type EventSink,
  type Ttl,
} from '@tenonjs/contracts';
import { checkFunction } from './checks.js';
import type { Computations, Recipe } from './computations.js';
import { encodePayload, Entry, plainPayload, type Lifetime } from './entry.js';
import { invalidOption, show } from './errors.js';
import { Shelf } from './shelf.js';
import type { Store } from './store.js';
import type { Sweeper } from './sweeper.js';
import type { Tags } from './tags.js';
import { expiryOf } from './ttl.js';

/** What a cache and all its tagged views share. */
export interface Parts {
  readonly store: Store;
  readonly codec: Codec;
  readonly events: EventSink | undefined;
  readonly computations: Computations;
  readonly sweeper: Sweeper;
}

type Fallback<T> = T | (() => T | Promise<T>);

const MISS = Symbol('miss');

export class Entries implements CacheEntries {
  readonly #parts: Parts;
  readonly #shelf: Shelf;

  constructor(parts: Parts, tags: Tags) {
    this.#parts = parts;
    this.#shelf = new Shelf(parts.store, tags);
  }

  async get<T>(key: string, fallback?: Fallback<T>): Promise<T> {
    const found = this.#shelf.read(key);
    return orElse(this.#serve(key, found instanceof Promise ? await found : found), fallback);
  }

  async many<T>(keys: readonly string[]): Promise<Record<string, T | undefined>> {
    if (!Array.isArray(keys)) throw invalidOption('The keys of many()', keys, 'an array');
    const unique = [...new Set<string>(keys)];
    const entries = await this.#shelf.readMany(unique);
    return Object.fromEntries(unique.map((key, at) => [key, orElse(this.#serve(key, entries[at])) as T]));
  }

  async has(key: string): Promise<boolean> {
    return this.#serve(key, await this.#shelf.read(key)) !== MISS;
  }

  async missing(key: string): Promise<boolean> {
    return !(await this.has(key));
  }

  put(key: string, value: unknown, ttl?: Ttl): Promise<boolean> {
    return this.#put([[key, value]], ttl);
  }

  async putMany(values: Readonly<Record<string, unknown>>, ttl?: Ttl): Promise<boolean> {
    if (Object.prototype.toString.call(values) !== '[object Object]')
      throw invalidOption('The values of putMany()', values, 'an object of keys and values');
    return this.#put(Object.entries(values), ttl);
  }

  forever(key: string, value: unknown): Promise<boolean> {
    return this.put(key, value);
  }

  async add(key: string, value: unknown, ttl?: Ttl): Promise<boolean> {
    const { store, codec } = this.#parts;
    this.#requireAtomic('add()');
    this.#shelf.locate(key);
    const payload = encodePayload(codec, value, key);
    if (expiryOf(ttl, store.now()) <= store.now()) return false;
    const { before } = await this.#shelf.update(key, (current, now, stamp) => {
      return current ?? Entry.create(payload, { expiresAt: expiryOf(ttl, now), stamp });
    });
    if (before === undefined) this.#emit(CacheKeyWritten, key);
    return before === undefined;
  }

  async increment(key: string, by = 1, ttl?: Ttl): Promise<number> {
    this.#requireAtomic('a counter');
    checkStep(by);
    const { after } = await this.#shelf.update(key, (current, now, stamp) => {
      const firstExpiry = expiryOf(ttl, now);
      const count = sum(key, current ? current.scalar : 0, by);
      return Entry.create(plainPayload(count), { expiresAt: current?.expiresAt ?? firstExpiry, stamp });
    });
    this.#emit(CacheKeyWritten, key);
    return after!.scalar as number;
  }

  async decrement(key: string, by = 1, ttl?: Ttl): Promise<number> {
    return this.increment(key, -checkStep(by), ttl);
  }

  async pull<T>(key: string, fallback?: Fallback<T>): Promise<T> {
    const entry = await this.#shelf.take(key);
    const value = this.#serve(key, entry);
    if (entry) this.#emit(CacheKeyForgotten, key);
    return orElse(value, fallback);
  }

  async remember<T>(key: string, ttl: Ttl, compute: () => T | Promise<T>): Promise<T> {
    checkFunction('The callback of remember()', compute);
    const found = this.#shelf.read(key);
    const value = this.#serve(key, found instanceof Promise ? await found : found);
    if (value !== MISS) return value as T;
    const recipe = this.#recipe(key, compute, (now) => ({ expiresAt: expiryOf(ttl, now) }));
    return (await this.#parts.computations.obtain(recipe)) as T;
  }

  rememberForever<T>(key: string, compute: () => T | Promise<T>): Promise<T> {
    return this.remember(key, null, compute);
  }

  async flexible<T>(
    key: string,
    ttl: readonly [fresh: Duration | Date, stale: Ttl],
    compute: () => T | Promise<T>,
  ): Promise<T> {
    const { store, computations } = this.#parts;
    checkFunction('The callback of flexible()', compute);
    const lifetime = (now: number): Lifetime => ({
      staleAt: expiryOf(ttl[0], now),
      expiresAt: expiryOf(ttl[1], now),
    });
    const first = Array.isArray(ttl) && ttl.length === 2 ? lifetime(store.now()) : undefined;
    if (!first || first.staleAt! > first.expiresAt)
      throw invalidOption('The times of flexible()', ttl, '[fresh, stale], with fresh not after stale');

    const entry = await this.#shelf.read(key);
    const value = this.#serve(key, entry);
    if (value === MISS) return (await computations.obtain(this.#recipe(key, compute, lifetime))) as T;
    if (entry!.staleAt <= store.now()) computations.refresh(this.#recipe(key, compute, lifetime), entry!);
    return value as T;
  }

  async forget(key: string): Promise<boolean> {
    const entry = await this.#shelf.take(key);
    if (entry) this.#emit(CacheKeyForgotten, key);
    return entry !== undefined;
  }

  async flush(): Promise<void> {
    await this.#shelf.tags.flush();
    this.#parts.sweeper.afterTagFlush();
  }

  tags(names: string | readonly string[]): CacheEntries {
    return new Entries(this.#parts, this.#shelf.tags.with(names));
  }

  /** Every key and value is checked before the first is written. */
  async #put(pairs: readonly (readonly [string, unknown])[], ttl: Ttl | undefined): Promise<boolean> {
    const { store, codec } = this.#parts;
    const items = pairs.map(([key, value]) => {
      this.#shelf.locate(key);
      return [key, encodePayload(codec, value, key)] as const;
    });
    const isStored = await this.#shelf.write(items, expiryOf(ttl, store.now()));
    for (const [key] of items) this.#emit(isStored ? CacheKeyWritten : CacheKeyForgotten, key);
    return isStored;
  }

  #recipe(key: string, compute: () => unknown, lifetime: Recipe['lifetime']): Recipe {
    const { codec } = this.#parts;
    return {
      key: this.#shelf.locate(key),
      tags: this.#shelf.tags,
      compute,
      lifetime,
      encode: (value) => encodePayload(codec, value, key),
      decode: (entry) => entry.value(codec),
      read: async () => {
        const entry = await this.#shelf.read(key);
        return this.#valueOf(entry) === MISS ? undefined : entry!.share();
      },
      onWritten: () => this.#emit(CacheKeyWritten, key),
    };
  }

  #serve(key: string, entry: Entry | undefined): unknown {
    const value = this.#valueOf(entry);
    this.#emit(value === MISS ? CacheMissed : CacheHit, key);
    return value;
  }

  /** A value that the codec cannot read, such as one from a later release, is a miss. */
  #valueOf(entry: Entry | undefined): unknown {
    try {
      return entry === undefined ? MISS : entry.value(this.#parts.codec);
    } catch {
      return MISS;
    }
  }

  #emit(Event: new (store: string, key: string, tags: readonly string[]) => object, key: string): void {
    const { events, store } = this.#parts;
    if (events?.hasListeners(Event)) events.emit(new Event(store.name, key, this.#shelf.tags.names));
  }

  /** Where nothing is kept, every key is absent, and no race can change that. */
  #requireAtomic(what: string): void {
    const { store } = this.#parts;
    if (!store.driver.keepsNothing) store.requireAtomic(what);
  }
}

function orElse<T>(value: unknown, fallback?: Fallback<T>): T | Promise<T> {
  if (value !== MISS) return value as T;
  return typeof fallback === 'function' ? (fallback as () => T | Promise<T>)() : (fallback as T);
}

function checkStep(by: number): number {
  if (!Number.isFinite(by)) throw invalidOption("A counter's step", by, 'a finite number');
  return by;
}

function sum(key: string, count: unknown, by: number): number {
  if (typeof count !== 'number') {
    throw new TenonError('E_CACHE_NOT_A_NUMBER', `The cache key ${show(key)} does not hold a number.`, {
      hint: 'Forget it, or count under another key.',
    });
  }
  if (Math.abs(count + by) <= Number.MAX_SAFE_INTEGER) return count + by;
  throw new TenonError('E_CACHE_OVERFLOW', `The counter ${show(key)} would be too large to stay exact.`, {
    hint: 'Keep counters within Number.MAX_SAFE_INTEGER.',
  });
}
