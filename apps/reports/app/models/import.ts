import { Bus } from '@tenonjs/foundation/facades';
import { column, model, type HasMany } from '@tenonjs/orm';
import { ImportError } from './import-error.js';
import { PendingChunk } from './pending-chunk.js';

export class Import extends model('imports', {
  id: column.id(),
  tenant_id: column.foreignId(),
  filename: column.string(),
  path: column.string(),
  status: column.enum(['queued', 'running', 'finished', 'failed']).default('queued'),
  imported: column.integer().default(0),
  rejected: column.integer().default(0),
  /** Set once the file has been split into chunks. */
  batch_id: column.string().nullable(),
}) {
  get errors(): HasMany<ImportError, 'import_id'> {
    return this.hasMany(ImportError);
  }

  get pendingChunks(): HasMany<PendingChunk, 'import_id'> {
    return this.hasMany(PendingChunk);
  }

  /** A percentage, which is 100 only once the reports include the import. */
  async progress(): Promise<number> {
    if (this.status === 'finished') return 100;
    const batch = this.batch_id === null ? undefined : await Bus.findBatch(this.batch_id);
    return Math.min(batch?.progress() ?? 0, 99);
  }
}
