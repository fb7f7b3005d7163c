import { DB, Event, Notification } from '@tenonjs/foundation/facades';
import { Job } from '@tenonjs/queue';
import type { RowError } from '../csv/sales-file.js';
import { ImportEnded } from '../events/import-ended.js';
import type { Import } from '../models/import.js';
import { Tenant } from '../models/tenant.js';
import { ImportOutcome } from '../notifications/import-outcome.js';

export const OUR_FAULT: RowError = {
  line: 0,
  message: 'The import stopped because of a fault on our side. Upload the file again.',
};

/** What the steps of an import share. Each may be delivered twice, so each looks at the import's row first. */
export abstract class ImportJob extends Job {
  tries = 3;
  backoff = [1, 5];

  /** The tenant is stored by its key, and loaded afresh by the worker. */
  constructor(
    readonly tenant: Tenant,
    readonly importId: number,
  ) {
    super();
  }

  /** Hands `work` the import as it is now, in a transaction. A tenant's imports take turns here. */
  protected withImport<R>(work: (current: Import) => Promise<R>): Promise<R> {
    return DB.transaction(async () => {
      await Tenant.query().lockForUpdate().find(this.tenant.id);
      return work(await this.tenant.imports().findOrFail(this.importId));
    });
  }

  /** With a `failure`, the import has failed. */
  protected end(failure?: RowError): Promise<void> {
    return this.withImport(async (current) => {
      if (current.status === 'finished' || current.status === 'failed') return;
      await current.update({ status: failure ? 'failed' : 'finished' });
      if (failure) await current.errors().create(failure);
      await Event.dispatchAfterCommit(new ImportEnded(this.tenant, current));
      await Notification.send(this.tenant, new ImportOutcome(current));
    });
  }
}
