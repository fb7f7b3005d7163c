import type { Duration } from './duration.js';
import { frameworkToken, type Token } from './token.js';

/** Where the time comes from. Bind one to travel in time; with none bound it is the system's. */
export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
}

export const Clock: Token<Clock> = frameworkToken('Clock');

/** How long an entry lives, or when it ends. `null` is for ever. */
export type Ttl = Duration | Date | null;

/** The entries of a store, or those under a set of tags. What is read is always a copy. */
export interface CacheEntries {
  get<T = unknown>(key: string): Promise<T | undefined>;
  /** A function is called only on a miss, and its result is not stored. */
  get<T = unknown>(key: string, fallback: T | (() => T | Promise<T>)): Promise<T>;
  /** Has every key, with `undefined` for a miss. */
  many<T = unknown>(keys: readonly string[]): Promise<Record<string, T | undefined>>;
  has(key: string): Promise<boolean>;
  missing(key: string): Promise<boolean>;
  /** With a TTL that has passed, it forgets the key and gives false. */
  put(key: string, value: unknown, ttl?: Ttl): Promise<boolean>;
  putMany(values: Readonly<Record<string, unknown>>, ttl?: Ttl): Promise<boolean>;
  forever(key: string, value: unknown): Promise<boolean>;
  /** Stores the value only if the key is absent. Atomic. */
  add(key: string, value: unknown, ttl?: Ttl): Promise<boolean>;
  /** Atomic. A missing counter starts at 0 and gets `ttl` in the same step; one that exists keeps its expiry. */
  increment(key: string, by?: number, ttl?: Ttl): Promise<number>;
  decrement(key: string, by?: number, ttl?: Ttl): Promise<number>;
  /** Reads and forgets. On an atomic store only one caller gets the value. */
  pull<T = unknown>(key: string): Promise<T | undefined>;
  pull<T = unknown>(key: string, fallback: T | (() => T | Promise<T>)): Promise<T>;
  /** On a miss one caller computes the value, and the others wait for it. */
  remember<T>(key: string, ttl: Ttl, compute: () => T | Promise<T>): Promise<T>;
  rememberForever<T>(key: string, compute: () => T | Promise<T>): Promise<T>;
  /** After `fresh` the value is still served at once, and refreshed in the background. After `stale` it is gone. */
  flexible<T>(
    key: string,
    ttl: readonly [fresh: Duration | Date, stale: Ttl],
    compute: () => T | Promise<T>,
  ): Promise<T>;
  /** False if there was nothing to forget. */
  forget(key: string): Promise<boolean>;
  /** Forgets all of a store except its locks, or under tags every entry that has any of them. */
  flush(): Promise<void>;
  /** The entries under exactly these tags, in any order. On tagged entries it adds to their tags. */
  tags(names: string | readonly string[]): CacheEntries;
}

/** Not re-entrant: while it is held, its owner cannot get it again either. */
export interface Lock {
  readonly name: string;
  /** With this and the name, `restoreLock` gives the same lock in another process. */
  owner(): string;
  get(): Promise<boolean>;
  /** Runs `work` and releases the lock, or gives false if it is taken. */
  get<R>(work: () => R | Promise<R>): Promise<R | false>;
  /** Waits for the lock, and throws `E_CACHE_LOCK_TIMEOUT` after `wait`. */
  block(wait: Duration): Promise<true>;
  block<R>(wait: Duration, work: () => R | Promise<R>): Promise<R>;
  /** Makes it end `ttl` from now. False if this owner no longer holds it. */
  extend(ttl: Duration): Promise<boolean>;
  /** False if this owner no longer holds it. */
  release(): Promise<boolean>;
  /** Releases it whoever holds it. */
  forceRelease(): Promise<void>;
  isOwnedByCurrentProcess(): Promise<boolean>;
}

export interface LockProvider {
  /** Without a `ttl`, or with 0, it is held until it is released, even if its holder dies. */
  lock(name: string, ttl?: Duration, owner?: string): Lock;
  restoreLock(name: string, owner: string): Lock;
}

export const LockProvider: Token<LockProvider> = frameworkToken('LockProvider');

export interface RateLimitResult {
  readonly allowed: boolean;
  readonly remaining: number;
  /** Whole seconds until the window ends, rounded up: the value for `Retry-After`. */
  readonly availableIn: number;
}

/** Counts attempts in a window that opens with the first of them. A `window` is 60 seconds by default. */
export interface RateLimiter {
  /** Checks and counts in one atomic step. A refused attempt is not counted. */
  consume(key: string, maxAttempts: number, window?: Duration): Promise<RateLimitResult>;
  /** Runs `work` if `consume` allows it, and otherwise gives false. */
  attempt<R>(
    key: string,
    maxAttempts: number,
    work: () => R | Promise<R>,
    window?: Duration,
  ): Promise<R | false>;
  /** Counts an attempt whatever the limit, and gives the count. */
  hit(key: string, window?: Duration): Promise<number>;
  attempts(key: string): Promise<number>;
  tooManyAttempts(key: string, maxAttempts: number): Promise<boolean>;
  remaining(key: string, maxAttempts: number): Promise<number>;
  /** Whole seconds until the window ends, or 0 when none is open. */
  availableIn(key: string): Promise<number>;
  clear(key: string): Promise<void>;
}

export const RateLimiter: Token<RateLimiter> = frameworkToken('RateLimiter');

/** What a store says of itself, for all who share it. A figure that it cannot give is absent. */
export interface CacheUsage {
  readonly memoryBytes?: number | undefined;
  readonly connectedClients?: number | undefined;
}

export interface CacheRepository extends CacheEntries, LockProvider {
  /** When false, what needs an atomic step throws `E_CACHE_NOT_ATOMIC`. */
  readonly isAtomic: boolean;
  readonly limiter: RateLimiter;
  getPrefix(): string;
  usage(): Promise<CacheUsage>;
}

export const CacheRepository: Token<CacheRepository> = frameworkToken('CacheRepository');

abstract class CacheEvent {
  constructor(
    /** The store's name. */
    readonly store: string,
    /** Without the prefix. */
    readonly key: string,
    readonly tags: readonly string[],
  ) {}
}

export class CacheHit extends CacheEvent {
  static readonly eventName = 'tenon.cache.hit';
}

export class CacheMissed extends CacheEvent {
  static readonly eventName = 'tenon.cache.missed';
}

export class CacheKeyWritten extends CacheEvent {
  static readonly eventName = 'tenon.cache.written';
}

export class CacheKeyForgotten extends CacheEvent {
  static readonly eventName = 'tenon.cache.forgotten';
}
