export {
  JobAttemptFailed,
  JobFailed,
  JobProcessed,
  JobProcessing,
  JobReleased,
  WorkerErrorOccurred,
  type PushOptions,
} from '@tenonjs/contracts';
export { createQueue, type QueueOptions } from './create-queue.js';
export type { FailedJob, QueueDriver, Reservation, StoredJob } from './driver.js';
export { JobQueue } from './job-queue.js';
export type { JobClass, JobOptions } from './job-types.js';
export { Job } from './job.js';
export type { PendingDispatch } from './pending-dispatch.js';
export { QueueManager, type QueueConfig, type QueueConnectionConfig } from './queue-manager.js';
export type { WorkOptions } from './worker/work-options.js';
