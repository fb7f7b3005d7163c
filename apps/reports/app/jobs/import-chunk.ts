import { Container } from '@tenonjs/contracts';
import { Event } from '@tenonjs/foundation/facades';
import { ImportProgressed } from '../events/import-progressed.js';
import { ChunkFiles } from '../imports/chunk-files.js';
import { saveSales } from '../imports/save-sales.js';
import { PendingChunk } from '../models/pending-chunk.js';
import type { Tenant } from '../models/tenant.js';
import { Subtotals } from '../reports/subtotals.js';
import { ImportJob } from './import-job.js';

/** Stores one chunk's sales. Chunks may run in any order. */
export class ImportChunk extends ImportJob {
  static jobName = 'imports.chunk';
  static injectMethods = { handle: [Container] } as const;

  constructor(
    tenant: Tenant,
    importId: number,
    readonly number: number,
  ) {
    super(tenant, importId);
  }

  async handle(container: Container): Promise<void> {
    const { tenant, importId, number } = this;
    const pending = PendingChunk.where('import_id', importId).where('number', number);
    if (!(await pending.exists())) return;

    const sales = await container.make(ChunkFiles, { context: tenant }).read(importId, number);
    await this.withImport(async (current) => {
      if ((await pending.delete()) === 0) return;
      await saveSales(tenant, importId, number, sales);
      await current.update({ imported: current.imported + sales.length });
      await Event.dispatch(new ImportProgressed(tenant, current, this.batch));
    });
    await container.make(Subtotals, { context: tenant }).flush();
  }
}
