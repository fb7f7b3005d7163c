import type { Token } from '@tenonjs/contracts';
import type { Disk } from '@tenonjs/filesystem';

export { Pool } from 'pg';
import type { Pool } from 'pg';

export declare class Backup {
  static inject: readonly [typeof Disk];
  constructor(disk: Disk);
}
export { Backup as SalesReport };
export declare class Cart {
  readonly items: string[];
}
export declare class Connection {
  readonly name: string;
}
export declare class Manager {
  connection(): Connection;
}

export declare const TapeDisk: Token<Disk>;
export declare function createPool(): Pool;
export declare function handleRequest(): Promise<Response>;
