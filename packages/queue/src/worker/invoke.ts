import { TenonError, type JobAttempt, type Resolve } from '@tenonjs/contracts';
import { methodDependencies } from '@tenonjs/contracts/support';
import { attachRun, type JobRun } from '../job-run.js';
import type { Handles, JobClass, JobOptions } from '../job-types.js';
import { throughMiddleware } from '../middleware/through-middleware.js';
import { Interruption } from './interruption.js';
import { abandonAfter, onAbort, timerLength } from './waiting.js';

/** A promise cannot be killed. A job gets this long to heed its signal before the worker moves on. */
const ABORT_GRACE_MS = 2000;

export interface Invocation extends Pick<
  JobRun,
  'exposed' | 'coordination' | 'leaseMs' | 'wasTakenOver' | 'report'
> {
  readonly type: JobClass;
  readonly job: Handles & JobOptions;
  readonly attempt: Pick<JobAttempt, 'jobId' | 'jobName' | 'attempts'>;
  readonly resolve: Resolve;
  readonly timeoutMs: number;
  readonly leaseLost?: Interruption;
  readonly stopping?: AbortSignal;
  readonly release: (delayMs: number) => void;
  readonly backOff: (delayMs: number) => void;
}

/** Calls a job's method with its injected values. Once its signal aborts, that reason is the outcome. */
export async function invoke(
  invocation: Invocation,
  method: 'handle' | 'failed',
  given: readonly unknown[],
): Promise<unknown> {
  const { type, job, attempt, resolve, timeoutMs, leaseLost, stopping, release } = invocation;
  const abort = new Interruption();
  // A signal of the job's own, so that listeners which it leaves behind do not pile up on the worker's.
  const stop = new Interruption();
  const withdrawals = [
    leaseLost?.listen((reason) => abort.abort(reason)),
    onAbort(stopping, () => stop.abort(stopping?.reason as Error)),
  ];
  const timer =
    timeoutMs > 0
      ? setTimeout(() => abort.abort(timedOut(attempt, timeoutMs)), timerLength(timeoutMs))
      : undefined;
  attachRun(job, {
    jobId: attempt.jobId,
    attempts: attempt.attempts,
    abort,
    stop,
    exposed: invocation.exposed,
    coordination: invocation.coordination,
    leaseMs: invocation.leaseMs,
    wasTakenOver: invocation.wasTakenOver,
    report: invocation.report,
    release,
    backOff: invocation.backOff,
  });

  let result: unknown;
  const call = async (): Promise<void> => {
    const injected: unknown[] = [];
    for (const dependency of methodDependencies(type, method)) injected.push(await resolve(dependency));
    abort.throwIfAborted();
    result = await Reflect.apply(Reflect.get(job, method), job, [...given, ...injected]);
  };
  try {
    const work = method === 'handle' && job.middleware !== undefined ? throughMiddleware(job, call) : call();
    await abandonAfter(work, abort, ABORT_GRACE_MS, () => abort.reason);
  } catch (error) {
    if (!abort.reason) throw error;
  } finally {
    clearTimeout(timer);
    for (const withdraw of withdrawals) withdraw?.();
  }
  abort.throwIfAborted();
  return result;
}

function timedOut(attempt: Invocation['attempt'], timeoutMs: number): TenonError {
  return new TenonError('E_JOB_TIMEOUT', `${attempt.jobName} ran past its timeout of ${timeoutMs / 1000}s.`, {
    hint: "Raise the job's timeout field, or split the work into several jobs.",
  });
}
