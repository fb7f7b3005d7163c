import { TenonError, type Dependency, type JobAttempt, type Resolve } from '@tenonjs/contracts';
import { methodDependencies } from '@tenonjs/contracts/support';
import { attachRun, type JobRun } from '../job-run.js';
import type { Handles, JobClass, JobOptions } from '../job-types.js';
import { throughMiddleware } from '../middleware/through-middleware.js';
import { Interruption } from './interruption.js';
import { abandonAfter, timerLength } from './waiting.js';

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
  readonly stopping?: Interruption;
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
  const onLeaseLost = (reason: Error): void => abort.abort(reason);
  const onStopping = (reason: Error): void => stop.abort(reason);
  leaseLost?.listen(onLeaseLost);
  stopping?.listen(onStopping);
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

  const dependencies = methodDependencies(type, method);
  const apply = (args: readonly unknown[]): unknown => {
    abort.throwIfAborted();
    return Reflect.apply(Reflect.get(job, method), job, args);
  };
  const call = (): unknown =>
    dependencies.length === 0 ? apply(given) : withInjected(given, dependencies, resolve).then(apply);
  let result: unknown;
  try {
    const work = method === 'handle' && job.middleware !== undefined ? throughMiddleware(job, call) : call();
    result = await abandonAfter(Promise.resolve(work), abort, ABORT_GRACE_MS, () => abort.reason);
  } catch (error) {
    if (!abort.reason) throw error;
  } finally {
    clearTimeout(timer);
    leaseLost?.withdraw(onLeaseLost);
    stopping?.withdraw(onStopping);
  }
  abort.throwIfAborted();
  return result;
}

async function withInjected(
  given: readonly unknown[],
  dependencies: readonly Dependency[],
  resolve: Resolve,
): Promise<unknown[]> {
  const args = [...given];
  for (const dependency of dependencies) args.push(await resolve(dependency));
  return args;
}

function timedOut(attempt: Invocation['attempt'], timeoutMs: number): TenonError {
  return new TenonError('E_JOB_TIMEOUT', `${attempt.jobName} ran past its timeout of ${timeoutMs / 1000}s.`, {
    hint: "Raise the job's timeout field, or split the work into several jobs.",
  });
}
