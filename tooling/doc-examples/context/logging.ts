import type { LogManager } from '@tenonjs/logging';
import type { transport } from 'winston';

export { fileDriver } from '@tenonjs/logging/file';

export declare const CollectorTransport: new (config: object) => transport;
export declare const error: Error;
export declare const manager: LogManager;
