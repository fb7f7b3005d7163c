import type { CacheDriver } from '@tenonjs/cache';
import type { JobClass, QueueDriver } from '@tenonjs/queue';

export declare const cacheDriver: CacheDriver;
export declare const queueDriver: QueueDriver;
export declare const jobs: JobClass[];
