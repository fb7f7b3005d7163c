import type { BatchJobs, Duration } from '@tenonjs/contracts';
import type { BatchRecord, CallbackKind } from '../store.js';
import type { FunctionCallback } from './watcher.js';

/** What a builder has collected. A chain is a batch that holds one chain, and is not listed. */
export interface Plan {
  readonly kind: BatchRecord['kind'];
  readonly jobs: BatchJobs;
  readonly functions: FunctionCallback[];
  readonly callbackJobs: Map<CallbackKind, unknown[]>;
  name: string;
  allowsFailures: boolean;
  queue?: string;
  connection?: string;
  /** Before the first job of a chain. */
  delay?: Duration;
}
