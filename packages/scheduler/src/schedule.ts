import {
  Schedule as contractToken,
  type PushOptions,
  type Queueable,
  type TaskSummary,
  type Token,
} from '@tenonjs/contracts';
import type { RunCounts } from './shift.js';
import type { Task, TaskContext } from './task.js';

export interface Schedule extends AsyncDisposable {
  call(work: (context: TaskContext) => unknown): Task;
  /** Pushes the job onto the queue at each run. */
  job(job: Queueable | (new () => Queueable), options?: PushOptions): Task;
  /** Runs a console command in this process, with its arguments and options by key. */
  command(name: string, input?: Record<string, unknown>): Task;
  /** Loads the schedule and throws for the first task that could not run. */
  check(): Promise<void>;
  tasks(): Promise<TaskSummary[]>;
  /** Runs each task when it is due until the signal aborts, then waits for those that are running. */
  work(options?: { signal?: AbortSignal | undefined }): Promise<void>;
  /** Runs what is due in this minute. It stays for the minute's later seconds, unless `once` is set. */
  run(options?: { signal?: AbortSignal | undefined; once?: boolean | undefined }): Promise<RunCounts>;
  /** Stops `work` and `run`, and waits for them. */
  close(): Promise<void>;
}

export const Schedule = contractToken as Token<Schedule>;
