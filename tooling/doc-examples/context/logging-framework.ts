import type { DatabaseDriver } from '@tenonjs/database';
import type { HttpContext } from '@tenonjs/http';
import type { Logger } from '@tenonjs/logging';

export declare const driver: DatabaseDriver;
export declare const logger: Logger;
export declare function pay(ctx: HttpContext): Promise<void>;
