import type { Env } from '@tenonjs/contracts';
import type { SchedulerConfig } from '@tenonjs/scheduler';

export default (env: Env): SchedulerConfig => ({
  // Of the tasks that name none. Not the machine's own, which may differ across a cluster.
  timezone: env.get('SCHEDULE_TIMEZONE') || 'UTC',
});
