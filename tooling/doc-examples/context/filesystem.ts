import type { DiskDriver } from '@tenonjs/filesystem';

export declare const driver: DiskDriver;
export declare const key: string;
export declare function myDriver(): DiskDriver;
