import type { DatabaseDriver } from '@tenonjs/database';

export declare function myDriver(options: { url: string }): DatabaseDriver;
export declare function makeEmptyDatabase(): Promise<string>;
