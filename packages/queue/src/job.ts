import { toMilliseconds, type Duration } from '@tenonjs/contracts';
import { runOf } from './job-run.js';
import type { CheckJob, ConstructorArguments, Handles, JobClass } from './job-types.js';
import { PendingDispatch } from './pending-dispatch.js';

const BRAND = Symbol.for('tenon.queue.job');

/**
 * Work for a queue. A job's own public fields are its payload, except those of `JobOptions`. It may
 * declare `static jobName`, `static injectMethods`, and `failed(error)` for when no try is left.
 */
export abstract class Job {
  static {
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Queues a new job, made from `args`. It starts by itself, and an open transaction waits for it. */
  static dispatch<C extends JobClass>(
    this: C & NoInfer<CheckJob<C>>,
    ...args: ConstructorArguments<C>
  ): PendingDispatch {
    return new PendingDispatch(new (this as unknown as new (...args: unknown[]) => Handles)(...args));
  }

  /** The same through every attempt, takeover and retry: a key for what must happen only once. */
  get jobId(): string {
    return runOf(this).jobId;
  }

  /** The number of this attempt, from 1. A release or a takeover does not raise it. */
  get attempts(): number {
    return runOf(this).attempts;
  }

  /** Aborts when the attempt no longer counts: its time is up, or another worker has the job. */
  get signal(): AbortSignal {
    return runOf(this).signal;
  }

  /** Aborts when the worker wants to stop. Finish, call `release()`, or throw this signal's reason. */
  get stopping(): AbortSignal {
    return runOf(this).stopping;
  }

  /** Puts the job back on its queue once `handle` returns, without using up a try. */
  release(delay: Duration = 0): void {
    runOf(this).release(toMilliseconds(delay));
  }

  abstract handle(...injected: never[]): unknown;
}

/** False for `Job` itself and for an abstract class between it and the jobs. */
export function isJobClass(value: unknown): value is JobClass {
  return (
    typeof value === 'function' &&
    BRAND in value &&
    typeof (value.prototype as Partial<Handles>).handle === 'function'
  );
}
