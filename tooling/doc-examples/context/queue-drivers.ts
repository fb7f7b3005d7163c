import type { QueueDriver } from '@tenonjs/queue';

export declare function myDriver(): QueueDriver;
