export { databaseDriver } from '@tenonjs/queue/database';

export declare const order: { id: number; total: string };
export declare function unsavedChunks(): AsyncIterable<string[]>;
export declare function save(chunk: string[]): Promise<void>;
