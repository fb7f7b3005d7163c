import { Job } from '@tenonjs/queue';

export declare class ImportSales extends Job {
  constructor(owner: string);
  handle(): Promise<void>;
}

export declare const ip: string;
export declare const john: { name: string };
export declare const owner: string;
export declare function computeStats(): Promise<{ orders: number }>;
export declare function importSales(): Promise<void>;
