import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { QueueDriver, Reservation, StoredJob } from '../driver.js';
import { MemoryStore } from './memory-store.js';
import type { MemoryDriverOptions } from './memory.js';

class SyncDriver extends MemoryStore {
  pushReserved(job: StoredJob): Reservation | undefined {
    return this.reserveNow(job);
  }
}

/** Has each job run by its dispatch, or just after the commit. Delays and backoffs are not waited for. */
export function syncDriver(options: MemoryDriverOptions = {}): QueueDriver {
  refuseUnknownOptions('The sync queue driver', options, ['clock']);
  return new SyncDriver(options.clock);
}
