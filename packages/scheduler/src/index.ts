export { createSchedule, type ScheduleOptions } from './create-schedule.js';
export type { SchedulerConfig } from './in-application.js';
export { Schedule } from './schedule.js';
export type { Task, TaskContext } from './task.js';
