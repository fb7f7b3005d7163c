import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Schedule } from './schedule.js';
import { Scheduler } from './scheduler.js';
import type { Services } from './services.js';

export interface ScheduleOptions extends Services {
  /** Of the tasks that name none. `UTC` by default. */
  readonly timezone?: string | undefined;
}

const OPTIONS = ['timezone', 'clock', 'locks', 'cache', 'queue', 'command', 'events', 'onError'];

export function createSchedule(options: ScheduleOptions = {}): Schedule {
  refuseUnknownOptions('createSchedule', options, OPTIONS);
  return new Scheduler({ timezone: options.timezone ?? 'UTC', services: options });
}
