import type { PrivateChannel, ShouldBroadcast } from '@tenonjs/events/broadcasting';
import type { Import } from '../models/import.js';
import type { Tenant } from '../models/tenant.js';

/** Its status says whether it finished or failed. */
export class ImportEnded implements ShouldBroadcast {
  static readonly eventName = 'import.ended';

  constructor(
    readonly tenant: Tenant,
    readonly ended: Import,
  ) {}

  broadcastOn(): PrivateChannel {
    return this.tenant.channel();
  }

  broadcastWith(): { id: number } {
    return { id: this.ended.id };
  }
}
