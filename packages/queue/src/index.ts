export {
  JobAttemptFailed,
  JobFailed,
  JobProcessed,
  JobProcessing,
  JobReleased,
  JobSkipped,
  WorkerErrorOccurred,
  type JobHook,
  type JobOutcome,
  type PushOptions,
  type SealedJob,
} from '@tenonjs/contracts';
export { createQueue, type QueueOptions } from './create-queue.js';
export type { FailedJob, OutgoingJob, QueueDriver, QueueSize, Reservation, StoredJob } from './driver.js';
export { JobQueue, type PoppedJob } from './job-queue.js';
export type { JobClass, JobMiddleware, JobOptions } from './job-types.js';
export { Job } from './job.js';
export { RateLimited } from './middleware/rate-limited.js';
export { ThrottlesExceptions } from './middleware/throttles-exceptions.js';
export { WithoutOverlapping } from './middleware/without-overlapping.js';
export type { PendingDispatch } from './pending-dispatch.js';
export { QueueManager, type QueueConfig, type QueueConnectionConfig } from './queue-manager.js';
export type { ObservedJob } from './worker/observers.js';
export type { WorkOptions } from './worker/work-options.js';
