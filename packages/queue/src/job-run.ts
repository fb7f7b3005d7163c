import { TenonError, type LockProvider, type RateLimiter } from '@tenonjs/contracts';

/** Looked up when first needed, so that a queue without unique jobs or middleware needs no cache. */
export interface Coordination {
  readonly locks: () => LockProvider | undefined;
  readonly limiter: () => RateLimiter | undefined;
}

/** What a job can see of the attempt that runs it. */
export interface JobRun {
  readonly jobId: string;
  readonly attempts: number;
  /** Each holds a signal, which may be made only when it is read. */
  readonly abort: { readonly signal: AbortSignal };
  readonly stop: { readonly signal: AbortSignal };
  /** By hook name. `exposedTo` in the contracts reads it. */
  readonly exposed?: ReadonlyMap<string, unknown> | undefined;
  readonly coordination?: Coordination | undefined;
  readonly leaseMs?: number | undefined;
  readonly wasTakenOver?: boolean | undefined;
  /** For what goes wrong around the job and must not change its outcome. */
  readonly report?: ((error: unknown) => void) | undefined;
  release(delayMs: number): void;
  /** Replaces the job's backoff, should this attempt fail. */
  backOff?(delayMs: number): void;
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
      abort: new AbortController(),
      stop: new AbortController(),
      release: refuseRelease,
    })
  );
}

export function needed<Kind extends keyof Coordination>(
  coordination: Coordination | undefined,
  kind: Kind,
  user: string,
): NonNullable<ReturnType<Coordination[Kind]>> {
  const service = coordination?.[kind]();
  if (service) return service as NonNullable<ReturnType<Coordination[Kind]>>;
  throw new TenonError('E_NOT_CONFIGURED', `${user} needs ${kind === 'locks' ? kind : 'a rate limiter'}.`, {
    hint: 'Add CacheServiceProvider to the application, or give createQueue() { locks: cache, limiter: cache.limiter }.',
  });
}

export function refuseRelease(): never {
  throw new TenonError('E_JOB_NOT_RUNNING', 'release() was called on a job that no worker is running.', {
    hint: 'Call it in handle(), of a job that was dispatched.',
  });
}
