import type { Batch } from '@tenonjs/contracts';
import type { PrivateChannel, ShouldBroadcast } from '@tenonjs/events/broadcasting';
import type { Import } from '../models/import.js';
import type { Tenant } from '../models/tenant.js';

/** A chunk was stored. It moves the progress bar. */
export class ImportProgressed implements ShouldBroadcast {
  static readonly eventName = 'import.progressed';

  constructor(
    readonly tenant: Tenant,
    readonly running: Import,
    readonly batch: Batch | undefined,
  ) {}

  broadcastOn(): PrivateChannel {
    return this.tenant.channel();
  }

  broadcastWith(): { id: number; imported: number; progress: number } {
    // The batch has yet to count the job that stored this chunk.
    const done = this.batch ? (this.batch.processedJobs + 1) / this.batch.totalJobs : 0;
    return {
      id: this.running.id,
      imported: this.running.imported,
      progress: Math.min(Math.floor(done * 100), 99),
    };
  }
}
