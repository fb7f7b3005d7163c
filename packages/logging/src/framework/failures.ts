import {
  JobAttemptFailed,
  JobFailed,
  RequestFailed,
  ScheduledTaskFailed,
  WorkerErrorOccurred,
  type Application,
  type EventClass,
} from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import type { Write } from './options.js';
import { clientOf, safePath } from './request-facts.js';

export type On = <E extends object>(event: EventClass<E>, listener: (event: E) => void) => void;

const type = 'exception';

export function logFailures(on: On, write: Write): void {
  on(RequestFailed, ({ error, method, path }) =>
    write('error', 'A request failed.', { type, method, path: safePath(path), ...clientOf(), error }),
  );
  on(JobAttemptFailed, ({ error, jobName, jobId, attempts }) =>
    write('warning', 'A job failed, and will be tried again.', { type, jobName, jobId, attempts, error }),
  );
  on(JobFailed, ({ error, jobName, jobId }) =>
    write('error', 'A job failed for the last time.', { type, jobName, jobId, error }),
  );
  on(WorkerErrorOccurred, ({ error, connection }) =>
    write('error', 'A worker met an error, and goes on.', { type, connection, error }),
  );
  on(ScheduledTaskFailed, ({ error, task, scheduledAt }) =>
    write('error', 'A scheduled task failed.', { type, task, scheduledAt, error }),
  );
}

const witnesses = new Set<{ app: Application | undefined; write: Write }>();

function tellWitnesses(error: Error, origin: string): void {
  const culprit = currentContext().app;
  for (const { app, write } of witnesses) {
    if (app && culprit && app !== culprit) continue;
    try {
      write('critical', 'An error was not caught.', { type, origin, error });
    } catch {
      // An error thrown here would replace the one that Node is about to print.
    }
  }
}

/** Only watches: the process ends as it would have. One listener serves every application in the process. */
export function logUncaughtErrors(write: Write, app?: Application): () => void {
  const witness = { app, write };
  if (witnesses.size === 0) process.on('uncaughtExceptionMonitor', tellWitnesses);
  witnesses.add(witness);
  return () => {
    witnesses.delete(witness);
    if (witnesses.size === 0) process.off('uncaughtExceptionMonitor', tellWitnesses);
  };
}
