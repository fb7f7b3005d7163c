import type { CacheUsage } from '@tenonjs/contracts';

export interface CacheRecord {
  /** Never empty. It is opaque to a driver, which must give it back exactly. */
  readonly text: string;
  /** Milliseconds since 1970, or `Infinity`. The driver may drop the record from then on, and need not. */
  readonly expiresAt: number;
  /** A driver that evicts records to make room must keep this one. */
  readonly isLock: boolean;
}

/** A record's text, or nothing. A driver that keeps records in this process may give the record itself, which saves parsing. */
export type Found = string | CacheRecord | null | undefined;

type Eventually<T> = T | Promise<T>;

/**
 * Keeps text under keys. Expiry, tags, counters and locks are built above it.
 *
 * A key is `<space>:<anything>`, of any length, and is compared exactly. A space holds only letters,
 * digits and `_ . % / -`. `now` is the cache's clock, which a test may have moved.
 */
export interface CacheDriver {
  get(key: string): Eventually<Found>;
  put(key: string, record: CacheRecord, now: number): Eventually<void>;
  forget(key: string): Eventually<void>;
  /** Forgets the keys of this space, and no others. */
  flush(space: string): Eventually<void>;
  /**
   * In one atomic step: if the key holds the text `expected`, replaces it with `next` and gives true.
   * `undefined` stands for no record. Leave it out if the store cannot promise that.
   */
  swap?(
    key: string,
    expected: string | undefined,
    next: CacheRecord | undefined,
    now: number,
  ): Eventually<boolean>;
  /** Like `get` for each key, in one trip. */
  getMany?(keys: readonly string[]): Eventually<readonly Found[]>;
  /** A space's keys, in batches. With it, the entries of a flushed tag give back their room early. */
  keys?(space: string): AsyncIterable<readonly string[]>;
  /** Removes expired records in batches, and yields the size of each. For a store that does not do so itself. */
  prune?(now: number): AsyncIterable<number>;
  usage?(): Eventually<CacheUsage>;
  /** True for a driver that discards every write. */
  readonly keepsNothing?: boolean;
  close?(): Eventually<void>;
}

export function spaceOf(key: string): string {
  return key.slice(0, key.indexOf(':'));
}

export function textOf(found: Found): string | undefined {
  return typeof found === 'string' ? found : found?.text;
}
