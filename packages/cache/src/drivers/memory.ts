import { createRequire } from 'node:module';
import { TenonError } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { LRUCache } from 'lru-cache';
import { wholeNumber } from '../checks.js';
import type { CacheDriver, CacheRecord } from '../driver.js';
import { invalidOption, show } from '../errors.js';

export interface MemoryDriverOptions {
  /** 10,000 by default. */
  maxEntries?: number | undefined;
  /** The characters of all keys and encoded values together. 64 million by default. */
  maxSize?: number | undefined;
  /** When true, only a value's text is kept: less memory, and a dearer hit. Readers get copies either way. */
  serialize?: boolean | undefined;
}

const BATCH = 1000;

class MemoryDriver implements CacheDriver {
  readonly #records: LRUCache<string, CacheRecord>;
  readonly #locks = new Map<string, CacheRecord>();
  readonly #maxEntries: number;
  readonly #serialize: boolean;

  constructor(maxEntries: number, maxSize: number, serialize: boolean) {
    // Loaded here, so that an application with another store does not pay for it at start.
    const library = createRequire(import.meta.url)('lru-cache') as { LRUCache: typeof LRUCache };
    // Given `max`, the library would allocate room for that many entries at once.
    this.#records = new library.LRUCache<string, CacheRecord>({ maxSize });
    this.#maxEntries = maxEntries;
    this.#serialize = serialize;
  }

  get(key: string): CacheRecord | undefined {
    return this.#records.get(key) ?? this.#locks.get(key);
  }

  put(key: string, record: CacheRecord): void {
    const { text, expiresAt, isLock } = record;
    if (isLock) return void this.#locks.set(key, record);
    const size = key.length + text.length;
    if (size > this.#records.maxSize) {
      const message = `The entry ${show(key)} has ${size} characters, and the store holds ${this.#records.maxSize}.`;
      throw new TenonError('E_CACHE_VALUE_TOO_LARGE', message, {
        hint: 'Raise maxSize, or use another driver.',
      });
    }
    this.#records.set(key, this.#serialize ? { text, expiresAt, isLock } : record, { size });
    if (this.#records.size > this.#maxEntries) this.#records.pop();
  }

  forget(key: string): void {
    if (!this.#records.delete(key)) this.#locks.delete(key);
  }

  swap(key: string, expected: string | undefined, next: CacheRecord | undefined): boolean {
    if (this.get(key)?.text !== expected) return false;
    if (next) this.put(key, next);
    else this.forget(key);
    return true;
  }

  flush(space: string): void {
    for (const key of this.#keysOf(space)) this.forget(key);
  }

  async *keys(space: string): AsyncIterable<string[]> {
    const keys = this.#keysOf(space);
    while (keys.length > 0) yield keys.splice(-BATCH);
  }

  async *prune(now: number): AsyncIterable<number> {
    const expired = [...this.#records, ...this.#locks].filter(([, record]) => record.expiresAt <= now);
    for (const [key] of expired) this.forget(key);
    yield expired.length;
  }

  #keysOf(space: string): string[] {
    return [...this.#records.keys(), ...this.#locks.keys()].filter((key) => key.startsWith(`${space}:`));
  }
}

/** Keeps entries in this process. When it is full the least recently used goes, but never a lock. */
export function memoryDriver(options: MemoryDriverOptions = {}): CacheDriver {
  refuseUnknownOptions('The memory cache driver', options, ['maxEntries', 'maxSize', 'serialize']);
  const { maxEntries = 10_000, maxSize = 64_000_000, serialize = false } = options;
  if (typeof serialize !== 'boolean') throw invalidOption('serialize', serialize, 'true or false');
  return new MemoryDriver(
    wholeNumber('maxEntries', maxEntries, 1),
    wholeNumber('maxSize', maxSize, 1),
    serialize,
  );
}
