import { Disk } from '@tenonjs/contracts';
import { Database } from '@tenonjs/database';
import { readSales, type Batch } from '../csv/sales-file.js';
import { UnreadableFile } from '../csv/unreadable-file.js';
import { Sales } from '../sales/sales.js';
import { Imports, type ImportRow } from './imports.js';

export class Importer {
  static inject = [Database, Disk, Imports, Sales] as const;

  constructor(
    private readonly db: Database,
    private readonly disk: Disk,
    private readonly imports: Imports,
    private readonly sales: Sales,
  ) {}

  /** Each batch commits with the import's progress, so a run that was stopped or killed goes on where it was. */
  async run(id: number, signal: AbortSignal): Promise<void> {
    let row = await this.imports.start(id);
    if (!row) return;
    const { path } = row;

    try {
      for await (const batch of readSales(() => this.#read(path, signal), row.last_line)) {
        row = await this.#store(batch, row);
        if (!row) return;
      }
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      return this.imports.end(id, { line: error.line, message: error.message });
    }
    await this.imports.end(id);
  }

  #store(batch: Batch, before: ImportRow): Promise<ImportRow | undefined> {
    return this.db.transaction(async () => {
      await this.imports.takeTurn();
      const after = await this.imports.advance(before, batch);
      if (!after) return undefined;
      const isOvertaken = await this.imports.isOvertaken(after.id);
      await this.sales.save(
        isOvertaken ? await this.sales.withoutSuperseded(batch.sales, after.id) : batch.sales,
        after.id,
      );
      return after;
    });
  }

  async *#read(path: string, signal: AbortSignal): AsyncGenerator<Uint8Array> {
    for await (const chunk of this.disk.readStream(path)) {
      signal.throwIfAborted();
      yield chunk;
    }
  }
}
