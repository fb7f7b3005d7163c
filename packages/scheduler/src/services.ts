import type {
  Application,
  CacheRepository,
  Clock,
  EventSink,
  JobQueue,
  LockProvider,
} from '@tenonjs/contracts';

/** What a schedule uses. In an application these are getters, so a service that a test swaps is followed. */
export interface Services {
  /** The system's by default. */
  readonly clock?: Clock | undefined;
  /** For `onOneServer`, and for `withoutOverlapping` across processes. */
  readonly locks?: LockProvider | undefined;
  /** Keeps each task's last run, for `tasks()`. */
  readonly cache?: Pick<CacheRepository, 'get' | 'put'> | undefined;
  /** Takes the jobs. */
  readonly queue?: Pick<JobQueue, 'push'> | undefined;
  /** Runs the commands. */
  readonly command?: Application['command'] | undefined;
  readonly events?: EventSink | undefined;
  /** Takes each failure, with the task's name. One that nothing takes or listens for is a process warning. */
  readonly onError?: ((error: Error, task: string) => unknown) | undefined;
}

export function timeOf({ clock }: Services): number {
  return (clock ?? Date).now();
}
