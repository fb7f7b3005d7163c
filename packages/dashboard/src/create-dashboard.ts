import { TenonError, toMilliseconds, type Duration } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { answer } from './answer.js';
import type { Site } from './site.js';
import type { DashboardSources } from './sources.js';

export interface DashboardOptions extends DashboardSources {
  /** Asked for every request. Only `true` lets it in. */
  readonly authorize: (request: Request) => boolean | Promise<boolean>;
  /** Where the handler is mounted. `/_tenon` by default. */
  readonly path?: string | undefined;
  /** The application's name. */
  readonly title?: string | undefined;
  /** How long a panel waits for its source. 5 seconds by default. */
  readonly timeout?: Duration | undefined;
}

export interface Dashboard {
  readonly path: string;
  /** Answers everything at `path` and below it. */
  readonly handler: (request: Request) => Promise<Response>;
}

const SOURCES = ['queues', 'bus', 'schedule', 'metrics', 'logs', 'health'];

export function createDashboard(options: DashboardOptions): Dashboard {
  refuseUnknownOptions('createDashboard', options, ['authorize', 'path', 'title', 'timeout', ...SOURCES]);
  const { authorize, path = '/_tenon', title = 'Tenon', timeout = 5 } = options;
  if (typeof authorize !== 'function') {
    throw new TenonError('E_OPTION_INVALID', 'The dashboard needs an authorize function.', {
      hint: 'Pass authorize: (request) => …, which gives true for those who may see logs and retry jobs.',
    });
  }
  if (!/^(?:\/[\w~-][\w.~-]*)+$/.test(path)) {
    throw new TenonError('E_OPTION_INVALID', `The dashboard cannot be at "${path}".`, {
      hint: 'Give a path such as /_tenon or /admin/ops, with no slash at its end.',
    });
  }
  const site: Site = { path, title, authorize, timeoutMs: toMilliseconds(timeout), sources: options };
  return { path, handler: (request) => answer(site, request) };
}
