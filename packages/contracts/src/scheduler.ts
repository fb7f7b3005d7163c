import { frameworkToken, type Token } from './token.js';

export interface TaskRun {
  readonly startedAt: Date;
  readonly durationMs: number;
  readonly status: 'succeeded' | 'failed';
}

export interface TaskSummary {
  readonly name: string;
  readonly kind: 'job' | 'command' | 'function';
  readonly description: string | undefined;
  /** In cron's notation. */
  readonly expression: string;
  readonly timezone: string;
  readonly withoutOverlapping: boolean;
  readonly onOneServer: boolean;
  /** Undefined when its last time has passed. */
  readonly nextRunAt: Date | undefined;
  /** The last run that ended, in any process that shares the cache. */
  readonly lastRun: TaskRun | undefined;
}

export interface Schedule {
  /** In the order in which they were declared. */
  tasks(): Promise<TaskSummary[]>;
}

export const Schedule: Token<Schedule> = frameworkToken('Schedule');

abstract class ScheduledTaskEvent {
  constructor(
    /** The task's name. */
    readonly task: string,
    /** When the run was due, which is the same in every process. */
    readonly scheduledAt: Date,
  ) {}
}

export class ScheduledTaskStarting extends ScheduledTaskEvent {
  static readonly eventName = 'tenon.scheduler.task-starting';
}

export class ScheduledTaskFinished extends ScheduledTaskEvent {
  static readonly eventName = 'tenon.scheduler.task-finished';

  constructor(
    task: string,
    scheduledAt: Date,
    readonly durationMs: number,
  ) {
    super(task, scheduledAt);
  }
}

export class ScheduledTaskSkipped extends ScheduledTaskEvent {
  static readonly eventName = 'tenon.scheduler.task-skipped';

  constructor(
    task: string,
    scheduledAt: Date,
    readonly reason: 'condition' | 'overlap' | 'other-server',
  ) {
    super(task, scheduledAt);
  }
}

/** The task failed, or something around it did, such as a hook or the store of its lock. */
export class ScheduledTaskFailed extends ScheduledTaskEvent {
  static readonly eventName = 'tenon.scheduler.task-failed';

  constructor(
    task: string,
    scheduledAt: Date,
    readonly error: Error,
  ) {
    super(task, scheduledAt);
  }
}
