export {
  CacheHit,
  CacheKeyForgotten,
  CacheKeyWritten,
  CacheMissed,
  LockProvider,
  RateLimiter,
  type CacheEntries,
  type Lock,
  type RateLimitResult,
  type Ttl,
} from '@tenonjs/contracts';
export { CacheManager, type CacheConfig, type CacheStoreConfig } from './cache-manager.js';
export { CacheRepository } from './cache-repository.js';
export { createCache, type CacheOptions } from './create-cache.js';
export type { CacheDriver, CacheRecord } from './driver.js';
