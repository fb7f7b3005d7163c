import type { Clock } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { QueueDriver } from '../driver.js';
import { MemoryStore } from './memory-store.js';

export interface MemoryDriverOptions {
  /** For tests that travel in time. */
  clock?: Clock | undefined;
}

/** Keeps jobs in this process, for its own workers. They end with it. */
export function memoryDriver(options: MemoryDriverOptions = {}): QueueDriver {
  refuseUnknownOptions('The memory queue driver', options, ['clock']);
  return new MemoryStore(options.clock);
}
