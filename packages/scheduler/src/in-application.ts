import {
  CacheRepository,
  Clock,
  EventDispatcher,
  JobQueue,
  LockProvider,
  optional,
  TenonError,
  type Application,
} from '@tenonjs/contracts';
import { isClass, refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Schedule } from './schedule.js';
import { Scheduler } from './scheduler.js';
import type { Services } from './services.js';

export interface SchedulerConfig {
  timezone: string;
}

const FOLDER = 'app/schedule';

export function schedulerFor(app: Application, config: SchedulerConfig): Scheduler {
  refuseUnknownOptions('The scheduler config', config, ['timezone']);
  const services: Services = {
    get clock() {
      return app.make(optional(Clock));
    },
    get locks() {
      return app.make(optional(LockProvider));
    },
    get cache() {
      return app.make(optional(CacheRepository));
    },
    get queue() {
      return app.make(optional(JobQueue));
    },
    get events() {
      return app.make(optional(EventDispatcher));
    },
    command: (name, input) => app.command(name, input),
  };
  const load = (schedule: Schedule): Promise<void> => app.run(() => declareTasks(schedule, app));
  return new Scheduler({ timezone: config.timezone, services, app, load });
}

async function declareTasks(schedule: Schedule, app: Application): Promise<void> {
  for (const { name, exports } of await app.discover(FOLDER)) {
    const declare = exports.default;
    if (typeof declare !== 'function' || isClass(declare)) {
      throw new TenonError('E_SCHEDULE_INVALID', `${FOLDER}/${name} has no function as its default export.`, {
        hint: 'Write export default (schedule, app) => { ... }, or move the file out of the folder.',
      });
    }
    try {
      await declare(schedule, app);
    } catch (cause) {
      if (!(cause instanceof TenonError)) throw cause;
      const { code, message, hint } = cause;
      throw new TenonError(code, `${FOLDER}/${name}: ${message}`, { cause, ...(hint && { hint }) });
    }
  }
}
