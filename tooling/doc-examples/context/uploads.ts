import type { Readable } from 'node:stream';

export { Readable } from 'node:stream';

export declare const antivirus: { scan(contents: Readable): Promise<{ isClean: boolean }> };
