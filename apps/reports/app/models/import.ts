import { column, model, type HasMany } from '@tenonjs/orm';
import { ImportError } from './import-error.js';

export class Import extends model('imports', {
  id: column.id(),
  tenant_id: column.foreignId(),
  filename: column.string(),
  path: column.string(),
  status: column.enum(['queued', 'running', 'finished', 'failed']).default('queued'),
  imported: column.integer().default(0),
  rejected: column.integer().default(0),
  /** The rows up to this line are in the counts and in the sales. */
  last_line: column.integer().default(0),
}) {
  get errors(): HasMany<ImportError, 'import_id'> {
    return this.hasMany(ImportError);
  }
}
