import type { Duration, RateLimiter, RateLimitResult } from '@tenonjs/contracts';
import { checkFunction, checkKey, wholeNumber } from './checks.js';
import { Entry, plainPayload } from './entry.js';
import type { Outcome, Store } from './store.js';
import { positiveMilliseconds } from './ttl.js';

/** A window is one counter that expires with it, so the count and its end can never part. */
export class StoreLimiter implements RateLimiter {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  async consume(key: string, maxAttempts: number, window?: Duration): Promise<RateLimitResult> {
    const { before, after } = await this.#count(key, checkMost(maxAttempts), window);
    return {
      allowed: countOf(before) < maxAttempts,
      remaining: Math.max(0, maxAttempts - countOf(after)),
      availableIn: this.#secondsLeft(after),
    };
  }

  async attempt<R>(
    key: string,
    maxAttempts: number,
    work: () => R | Promise<R>,
    window?: Duration,
  ): Promise<R | false> {
    checkFunction("An attempt's callback", work);
    return (await this.consume(key, maxAttempts, window)).allowed ? work() : false;
  }

  async hit(key: string, window?: Duration): Promise<number> {
    return countOf((await this.#count(key, Infinity, window)).after);
  }

  async attempts(key: string): Promise<number> {
    return countOf(await this.#store.read(this.#key(key)));
  }

  async tooManyAttempts(key: string, maxAttempts: number): Promise<boolean> {
    return (await this.remaining(key, maxAttempts)) === 0;
  }

  async remaining(key: string, maxAttempts: number): Promise<number> {
    return Math.max(0, checkMost(maxAttempts) - (await this.attempts(key)));
  }

  async availableIn(key: string): Promise<number> {
    return this.#secondsLeft(await this.#store.read(this.#key(key)));
  }

  async clear(key: string): Promise<void> {
    await this.#store.write(this.#key(key), undefined);
  }

  #count(key: string, most: number, window: Duration = 60): Promise<Outcome> {
    const milliseconds = positiveMilliseconds("A rate limit's window", window);
    return this.#store.update(this.#key(key), (current, now) => {
      if (current !== undefined && countOf(current) >= most) return current;
      const count = Math.min(countOf(current) + 1, most);
      return Entry.create(plainPayload(count), { expiresAt: current?.expiresAt ?? now + milliseconds });
    });
  }

  #secondsLeft(window: Entry | undefined): number {
    return window ? Math.max(1, Math.ceil((window.expiresAt - this.#store.now()) / 1000)) : 0;
  }

  #key(key: string): string {
    this.#store.requireAtomic('a rate limit');
    return `${this.#store.spaces.limits}:${checkKey(key, "A rate limit's key")}`;
  }
}

function checkMost(maxAttempts: number): number {
  return wholeNumber('maxAttempts', maxAttempts, 0);
}

function countOf(window: Entry | undefined): number {
  return typeof window?.scalar === 'number' ? window.scalar : 0;
}
