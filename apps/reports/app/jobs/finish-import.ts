import { Container } from '@tenonjs/contracts';
import { ChunkFiles } from '../imports/chunk-files.js';
import { PendingChunk } from '../models/pending-chunk.js';
import { Subtotals } from '../reports/subtotals.js';
import { ImportJob, OUR_FAULT } from './import-job.js';

/** Runs when the batch has ended, however it went. */
export class FinishImport extends ImportJob {
  static jobName = 'imports.finish';
  static injectMethods = { handle: [Container] } as const;

  timeout = 600;

  async handle(container: Container): Promise<void> {
    const forTenant = { context: this.tenant };
    // Before the status changes, so that whoever sees "finished" gets reports that include the import.
    const subtotals = container.make(Subtotals, forTenant);
    await subtotals.flush();
    await subtotals.all();
    await container.make(ChunkFiles, forTenant).deleteAll(this.importId);
    await this.end((await PendingChunk.where('import_id', this.importId).exists()) ? OUR_FAULT : undefined);
  }

  failed(): Promise<void> {
    return this.end(OUR_FAULT);
  }
}
