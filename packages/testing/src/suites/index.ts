export { cacheSuite, type CacheFactory, type CacheSuiteOptions } from './cache/cache-suite.js';
export type { SuiteCase } from './suite-case.js';
export type { DiskSuiteOptions } from './disk/disk-case.js';
export { diskSuite } from './disk/disk-suite.js';
export type { QueueUnderTest } from './queue/queue-case.js';
export { queueSuite, type QueueSuiteOptions } from './queue/queue-suite.js';
