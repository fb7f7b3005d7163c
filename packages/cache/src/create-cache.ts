import type { Clock, Codec, Duration, EventSink } from '@tenonjs/contracts';
import { createCodec, refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { CacheRepository } from './cache-repository.js';
import { checkFunction } from './checks.js';
import { Computations } from './computations.js';
import type { CacheDriver } from './driver.js';
import { invalidOption, reasonOf } from './errors.js';
import { Repository } from './repository.js';
import { spacesOf } from './spaces.js';
import { Store } from './store.js';
import { Sweeper } from './sweeper.js';
import { positiveMilliseconds } from './ttl.js';

/** The settings that any store has, whatever its driver. */
export interface CachePolicy {
  /** Caches with different prefixes share nothing, even on one server. Empty by default. */
  prefix?: string | undefined;
  /** How long a process that is computing a value may be silent before another takes over. 5 seconds by default. */
  lease?: Duration | (string & {}) | undefined;
  /** How long `remember` waits for another caller before it computes the value itself. 5 minutes by default. */
  maxWait?: Duration | (string & {}) | undefined;
}

export interface CacheOptions extends CachePolicy {
  /** It is closed with the cache. */
  driver: CacheDriver;
  /** Names the store in events and errors. */
  name?: string | undefined;
  clock?: Clock | undefined;
  codec?: Codec | undefined;
  events?: EventSink | undefined;
  /** Told when work that nobody awaits fails, such as a refresh. By default that is a process warning. */
  onError?: ((error: unknown) => void) | undefined;
}

const OPTIONS = ['driver', 'prefix', 'lease', 'maxWait', 'name', 'clock', 'codec', 'events', 'onError'];
const DRIVER_METHODS = ['get', 'put', 'forget', 'flush'] as const;
const SYSTEM_CLOCK: Clock = { now: () => Date.now() };

/** Nothing is opened until the first call. */
export function createCache(options: CacheOptions): CacheRepository {
  refuseUnknownOptions('createCache()', options ?? {}, OPTIONS);
  if (!DRIVER_METHODS.every((method) => typeof options?.driver?.[method] === 'function')) {
    const expected =
      "a driver with get, put, forget and flush, such as memoryDriver() from '@tenonjs/cache/memory'";
    throw invalidOption('driver', options?.driver, expected);
  }
  const { driver, prefix = '', lease = 5, maxWait = '5m', name = 'default', events } = options;
  const { clock = SYSTEM_CLOCK, codec = createCodec(), onError = warn } = options;
  if (typeof clock?.now !== 'function') throw invalidOption('clock', clock, 'an object with now()');
  checkFunction('onError', onError);

  const onWrite = (): void => sweeper.afterWrite();
  const store = new Store({ name, driver, spaces: spacesOf(prefix), clock, onError, onWrite });
  const sweeper: Sweeper = new Sweeper(store);
  const computations = new Computations(store, {
    leaseMs: positiveMilliseconds('lease', lease),
    maxWaitMs: positiveMilliseconds('maxWait', maxWait),
  });
  return new Repository({ store, codec, events, computations, sweeper }, prefix);
}

function warn(error: unknown): void {
  process.emitWarning(`The cache's background work failed: ${reasonOf(error)}`, {
    code: 'E_CACHE_BACKGROUND_FAILED',
    detail: (error as Error | undefined)?.stack,
  });
}
