import { Disk, EventDispatcher } from '@tenonjs/contracts';
import { Database } from '@tenonjs/database';
import { readSales, type Batch } from '../csv/sales-file.js';
import { UnreadableFile } from '../csv/unreadable-file.js';
import { ImportEnded } from '../events/import-ended.js';
import { ImportError } from '../models/import-error.js';
import type { Import } from '../models/import.js';
import { Tenant } from '../models/tenant.js';
import { Subtotals } from '../reports/subtotals.js';
import { saveSales } from './save-sales.js';

/** Runs the current tenant's imports. */
export class Importer {
  static inject = [Tenant, Database, Disk, EventDispatcher, Subtotals] as const;

  constructor(
    private readonly tenant: Tenant,
    private readonly db: Database,
    private readonly disk: Disk,
    private readonly events: EventDispatcher,
    private readonly subtotals: Subtotals,
  ) {}

  /** Each batch commits with the import's progress, so a run that was stopped or killed goes on where it was. */
  async run(id: number, signal: AbortSignal): Promise<void> {
    const started = await this.#change(id, async (current) => {
      // The reason for an earlier failure lies outside the lines that were read, and no longer holds.
      await current.errors().whereNotBetween('line', [1, current.last_line]).delete();
      await current.update({ status: 'running' });
      return current;
    });
    if (!started) return;

    try {
      for await (const batch of readSales(() => this.#read(started.path, signal), started.last_line)) {
        await this.#change(id, (current) => this.#store(batch, current));
      }
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      return this.end(id, { line: error.line, message: error.message });
    }
    // Before the status changes, so that whoever sees "finished" gets reports that include the import.
    await this.subtotals.flush();
    await this.end(id);
  }

  /** With a `failure`, the import has failed. */
  async end(id: number, failure?: { line: number; message: string }): Promise<void> {
    await this.#change(id, async (current) => {
      if (current.status === 'failed') return;
      await current.update({ status: failure ? 'failed' : 'finished' });
      if (failure) await current.errors().create(failure);
      await this.events.dispatchAfterCommit(new ImportEnded(current));
    });
  }

  async #store(batch: Batch, current: Import): Promise<void> {
    // A job may be delivered twice, and then the other worker may have been here first.
    const sales = batch.sales.filter(({ line }) => line > current.last_line);
    const errors = batch.errors.filter(({ line }) => line > current.last_line);
    await saveSales(this.tenant, current, sales);
    await current
      .errors()
      .insert(errors.slice(0, Math.max(0, ImportError.KEPT_FOR_EACH_IMPORT - current.rejected)));
    await current.update({
      imported: current.imported + sales.length,
      rejected: current.rejected + errors.length,
      last_line: Math.max(current.last_line, batch.lastLine),
    });
    this.db.afterCommit(() => this.subtotals.flush());
  }

  /** Hands `work` the import as it is now, unless it has finished. A tenant's imports take turns here. */
  #change<R>(id: number, work: (current: Import) => Promise<R>): Promise<R | undefined> {
    return this.db.transaction(async () => {
      await Tenant.query().lockForUpdate().find(this.tenant.id);
      const current = await this.tenant.imports().findOrFail(id);
      return current.status === 'finished' ? undefined : work(current);
    });
  }

  async *#read(path: string, signal: AbortSignal): AsyncGenerator<Uint8Array> {
    for await (const chunk of this.disk.readStream(path)) {
      signal.throwIfAborted();
      yield chunk;
    }
  }
}
