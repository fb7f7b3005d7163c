import { Disk } from '@tenonjs/contracts';
import type { SaleRow } from '../csv/sale-reader.js';

/** The checked rows of the current tenant's imports, on its disk, where any worker can read them. */
export class ChunkFiles {
  static inject = [Disk] as const;

  constructor(private readonly disk: Disk) {}

  write(importId: number, number: number, sales: readonly SaleRow[]): Promise<void> {
    return this.disk.put(`chunks/${importId}/${number}.json`, JSON.stringify({ version: 1, sales }));
  }

  async read(importId: number, number: number): Promise<SaleRow[]> {
    return (JSON.parse(await this.disk.get(`chunks/${importId}/${number}.json`)) as { sales: SaleRow[] })
      .sales;
  }

  deleteAll(importId: number): Promise<void> {
    return this.disk.deleteDirectory(`chunks/${importId}`);
  }
}
