import { TenonError } from '@tenonjs/contracts';

/** What a job can see of the attempt that runs it. */
export interface JobRun {
  readonly jobId: string;
  readonly attempts: number;
  readonly signal: AbortSignal;
  readonly stopping: AbortSignal;
  release(delayMs: number): void;
}

// Shared by name, so that a worker can run a job that extends another installed copy's `Job`.
const RUN = Symbol.for('tenon.queue.run');

export function attachRun(job: object, run: JobRun): JobRun {
  Object.defineProperty(job, RUN, { value: run, configurable: true });
  return run;
}

/** A job whose `handle` is called directly, as in a unit test, sees a first attempt that is never stopped. */
export function runOf(job: object): JobRun {
  return (
    (job as { [RUN]?: JobRun })[RUN] ??
    attachRun(job, {
      jobId: crypto.randomUUID(),
      attempts: 1,
      signal: new AbortController().signal,
      stopping: new AbortController().signal,
      release: refuseRelease,
    })
  );
}

export function refuseRelease(): never {
  throw new TenonError('E_JOB_NOT_RUNNING', 'release() was called on a job that no worker is running.', {
    hint: 'Call it in handle(), of a job that was dispatched.',
  });
}
