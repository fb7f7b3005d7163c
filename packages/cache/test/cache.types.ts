import type { CacheRepository as Contract } from '@tenonjs/contracts';
import { memoryDriver } from '../src/drivers/memory.js';
import { createCache } from '../src/index.js';

const cache = createCache({ driver: memoryDriver() }) satisfies Contract;

(await cache.remember('key', '10m', async () => 1)) satisfies number;
(await cache.get('key', () => 'text')) satisfies string;
(await cache.lock('name', 5).block(1, () => 1)) satisfies number;
// @ts-expect-error a miss gives undefined
(await cache.get<number>('key')) satisfies number;
// @ts-expect-error a lock that is taken gives false
(await cache.lock('name', 5).get(() => 1)) satisfies number;
// @ts-expect-error not a duration
await cache.put('key', 1, '10 minutes');
// @ts-expect-error locks have no tags
cache.tags('tag').lock('name');
