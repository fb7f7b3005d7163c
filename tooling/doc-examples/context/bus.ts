import { Job } from '@tenonjs/queue';
import type { Order } from './common.js';

export { databaseStore } from '@tenonjs/bus/database';

declare class JobForId extends Job {
  constructor(id: number);
  handle(): Promise<void>;
}
export {
  JobForId as AlertEditor,
  JobForId as AlertOwner,
  JobForId as DeleteOriginals,
  JobForId as Encode,
  JobForId as Fetch,
  JobForId as Notify,
  JobForId as Publish,
  JobForId as PublishAlbum,
  JobForId as Resize,
};

export declare class ImportRows extends Job {
  constructor(rows: string[]);
  handle(): Promise<void>;
}
export declare class BuildReport extends Job {
  handle(): Promise<void>;
}
export declare class Orders {
  createFor(customerId: number): Promise<Order>;
}

export declare const file: string;
export declare function chunksOf(file: string): AsyncIterable<string[]>;
export declare function onError(error: unknown): void;
