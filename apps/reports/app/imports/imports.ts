import { EventDispatcher } from '@tenonjs/contracts';
import { Database, type Query } from '@tenonjs/database';
import type { Batch } from '../csv/sales-file.js';
import { ImportEnded } from '../events/import-ended.js';
import { Tenant } from '../tenants/tenant.js';

export interface ImportRow {
  id: number;
  tenant_id: number;
  filename: string;
  path: string;
  status: 'queued' | 'running' | 'finished' | 'failed';
  imported: number;
  rejected: number;
  /** The rows up to this line are in the counts and in the sales. */
  last_line: number;
}

interface ImportError {
  line: number;
  message: string;
}

export type ImportStatus = Pick<ImportRow, 'status' | 'filename' | 'imported' | 'rejected'> & {
  errors: ImportError[];
};

const ERRORS_KEPT = 100;

/** The current tenant's imports. Another tenant's id finds nothing. */
export class Imports {
  static inject = [Database, EventDispatcher, Tenant] as const;

  constructor(
    private readonly db: Database,
    private readonly events: EventDispatcher,
    private readonly tenant: Tenant,
  ) {}

  async create(filename: string, path: string): Promise<number> {
    return Number(await this.db.table('imports').insertGetId({ tenant_id: this.tenant.id, filename, path }));
  }

  async status(id: number): Promise<ImportStatus | undefined> {
    const row = await this.#byId(id).first();
    if (!row) return undefined;
    const errors = await this.db
      .table<ImportError & { import_id: number }>('import_errors')
      .where('import_id', id)
      .orderBy('line')
      .limit(ERRORS_KEPT)
      .get();
    const { status, filename, imported, rejected } = row;
    return {
      status,
      filename,
      imported,
      rejected,
      errors: errors.map(({ line, message }) => ({ line, message })),
    };
  }

  /** Gives nothing for an import that has finished, since a job may be delivered twice. */
  start(id: number): Promise<ImportRow | undefined> {
    return this.db.transaction(async () => {
      const row = await this.#byId(id).first();
      if (!row || row.status === 'finished') return undefined;
      // After `queue:retry`, the reason for the failure no longer holds.
      if (row.status === 'failed')
        await this.db.table('import_errors').where('import_id', id).where('line', 0).delete();
      await this.#byId(id).update({ status: 'running' });
      return row;
    });
  }

  /** Makes the tenant's other imports wait for the open transaction. */
  async takeTurn(): Promise<void> {
    await this.db.table('tenants').where('id', this.tenant.id).lockForUpdate().first();
  }

  /** Whether a later upload has stored rows already, which happens with several workers and after a retry. */
  isOvertaken(id: number): Promise<boolean> {
    return this.db
      .table<ImportRow>('imports')
      .where('tenant_id', this.tenant.id)
      .where('id', '>', id)
      .where('imported', '>', 0)
      .exists();
  }

  /** Counts a batch and gives the new state, or gives nothing if another worker has moved on from `row`. */
  async advance(row: ImportRow, { sales, errors, lastLine }: Batch): Promise<ImportRow | undefined> {
    const progress = {
      imported: row.imported + sales.length,
      rejected: row.rejected + errors.length,
      last_line: lastLine,
    };
    if ((await this.#byId(row.id).where('last_line', row.last_line).update(progress)) === 0) return undefined;
    await this.#keep(row.id, errors.slice(0, Math.max(0, ERRORS_KEPT - row.rejected)));
    return { ...row, ...progress };
  }

  /** With a `failure`, the import has failed. Line 0 stands for a fault that is not the file's. */
  end(id: number, failure?: ImportError): Promise<void> {
    const status = failure ? 'failed' : 'finished';
    return this.db.transaction(async () => {
      if ((await this.#byId(id).whereIn('status', ['queued', 'running']).update({ status })) === 0) return;
      if (failure) await this.#keep(id, [failure]);
      await this.events.dispatchAfterCommit(new ImportEnded(this.tenant, id, status));
    });
  }

  #byId(id: number): Query<ImportRow> {
    return this.db.table<ImportRow>('imports').where('tenant_id', this.tenant.id).where('id', id);
  }

  async #keep(id: number, errors: readonly ImportError[]): Promise<void> {
    await this.db.table('import_errors').insert(errors.map((error) => ({ import_id: id, ...error })));
  }
}
