import {
  toMilliseconds,
  type CacheUsage,
  type Duration,
  type Lock,
  type RateLimiter,
} from '@tenonjs/contracts';
import type { CacheRepository } from './cache-repository.js';
import { checkKey } from './checks.js';
import { Entries, type Parts } from './entries.js';
import { StoreLimiter } from './limiter.js';
import { StoreLock } from './lock.js';
import type { Store } from './store.js';
import type { Sweeper } from './sweeper.js';
import { Tags } from './tags.js';

export class Repository extends Entries implements CacheRepository {
  readonly isAtomic: boolean;
  readonly limiter: RateLimiter;
  readonly #store: Store;
  readonly #sweeper: Sweeper;
  readonly #prefix: string;

  constructor(parts: Parts, prefix: string) {
    super(parts, new Tags(parts.store, []));
    this.isAtomic = parts.store.isAtomic;
    this.limiter = new StoreLimiter(parts.store);
    this.#store = parts.store;
    this.#sweeper = parts.sweeper;
    this.#prefix = prefix;
  }

  getPrefix(): string {
    return this.#prefix;
  }

  lock(name: string, ttl: Duration = 0, owner?: string): Lock {
    this.#store.requireAtomic('a lock');
    if (owner !== undefined) checkKey(owner, "A lock's owner");
    return new StoreLock(this.#store, 'named', checkKey(name, "A lock's name"), toMilliseconds(ttl), owner);
  }

  restoreLock(name: string, owner: string): Lock {
    return this.lock(name, 0, checkKey(owner, "A lock's owner"));
  }

  /** Locks stay: clearing the cache must not let two holders into one critical section. */
  override async flush(): Promise<void> {
    const store = this.#store;
    const { tags, tagged, values, limits } = store.spaces;
    for (const space of [tags, tagged, values, limits]) await store.call(() => store.driver.flush(space));
  }

  async usage(): Promise<CacheUsage> {
    return (await this.#store.call(() => this.#store.driver.usage?.())) ?? {};
  }

  prune(): Promise<number> {
    return this.#sweeper.sweep();
  }

  close(): Promise<void> {
    return this.#store.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
