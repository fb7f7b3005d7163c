import type { Application, Diagnosis, ServiceProvider } from '@tenonjs/contracts';
import { listCommand } from './commands/list.js';
import { runCommand } from './commands/run.js';
import { workCommand } from './commands/work.js';
import defaults from './config.js';
import { schedulerFor, type SchedulerConfig } from './in-application.js';
import { Schedule } from './schedule.js';
import { Scheduler } from './scheduler.js';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    scheduler: SchedulerConfig;
  }
}

export class SchedulerServiceProvider implements ServiceProvider {
  readonly config = { scheduler: defaults };

  readonly publishes = [
    {
      package: '@tenonjs/scheduler',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'scheduler.ts',
    },
  ];

  readonly commands = [workCommand, runCommand, listCommand];

  register(app: Application): void {
    // Its work ends when the application drains. Disposing would wait without a deadline for a stuck task.
    app.singleton(Scheduler, () => schedulerFor(app, app.config.get('scheduler')), { dispose: false });
    app.alias(Schedule, Scheduler);
  }

  async diagnose(app: Application): Promise<Diagnosis[]> {
    const { diagnoseSchedule } = await import('./diagnosis.js');
    return diagnoseSchedule(app, () => app.make(Scheduler));
  }

  about(app: Application): Record<string, string> {
    return { 'Schedule time zone': app.config.get('scheduler.timezone') };
  }
}
