import type { Application, EventSink, Resolve } from '@tenonjs/contracts';
import type { QueueDriver } from '../driver.js';
import type { JobRegistry } from '../job-registry.js';

/** What a worker gets from its queue. */
export interface WorkerParts {
  readonly connection: string;
  readonly driver: QueueDriver;
  readonly jobs: JobRegistry;
  readonly resolve: Resolve;
  readonly events: EventSink | undefined;
  readonly app?: Application | undefined;
  readonly leaseMs: number;
  readonly maxTakeovers: number;
}
