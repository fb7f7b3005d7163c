import type { Application, AsyncCodec, EventSink, Resolve } from '@tenonjs/contracts';
import type { Outbox } from '../dispatch/outbox.js';
import type { QueueDriver } from '../driver.js';
import type { JobRegistry } from '../job-registry.js';
import type { Coordination } from '../job-run.js';
import type { JobHooks } from './job-hooks.js';
import type { Observers } from './observers.js';

/** What a worker gets from its queue. */
export interface WorkerParts {
  readonly connection: string;
  readonly defaultQueue: string;
  readonly driver: QueueDriver;
  readonly outboxes: readonly Outbox[];
  readonly jobs: JobRegistry;
  readonly hooks: JobHooks;
  readonly observers: Observers;
  readonly codec: AsyncCodec;
  readonly coordination: Coordination;
  readonly resolve: Resolve;
  readonly events: EventSink | undefined;
  readonly app?: Application | undefined;
  readonly leaseMs: number;
  readonly maxTakeovers: number;
}
