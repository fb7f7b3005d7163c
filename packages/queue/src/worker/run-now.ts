import { TenonError } from '@tenonjs/contracts';
import { refuseRelease } from '../job-run.js';
import type { Handles, JobClass, JobOptions } from '../job-types.js';
import { invalidOption, milliseconds } from '../option-checks.js';
import { asError } from './error-text.js';
import { invoke, type Invocation } from './invoke.js';
import type { WorkerParts } from './parts.js';
import { report } from './report.js';

/** One attempt on the very instance, in the caller's context. Nothing is stored. */
export async function runNow(parts: WorkerParts, job: Handles & JobOptions): Promise<unknown> {
  if (typeof job?.handle !== 'function')
    throw invalidOption('The job', job, 'an object with a handle method');
  const type = (job.constructor ?? Object) as JobClass;
  let wasReleased = false;
  const invocation: Invocation = {
    type,
    job,
    attempt: { jobId: crypto.randomUUID(), jobName: type.name, attempts: 1 },
    resolve: parts.resolve,
    timeoutMs: milliseconds(`${type.name}.timeout`, job.timeout ?? 0),
    coordination: parts.coordination,
    leaseMs: parts.leaseMs,
    report: (error) => report(parts, error),
    release: () => (wasReleased = true),
    backOff: () => {},
  };

  let result: unknown;
  try {
    result = await invoke(invocation, 'handle', []);
  } catch (error) {
    if (typeof Reflect.get(job, 'failed') === 'function') {
      await invoke({ ...invocation, release: refuseRelease }, 'failed', [asError(error)]).catch(
        invocation.report,
      );
    }
    throw error;
  }
  if (!wasReleased) return result;
  throw new TenonError(
    'E_JOB_RELEASED',
    `${type.name} was released, but dispatchSync() has no queue to put it on.`,
    {
      hint: 'The job or its middleware asked for a later attempt. Use dispatch(), or try again later.',
    },
  );
}
