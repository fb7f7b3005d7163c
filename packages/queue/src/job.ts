import { toMilliseconds, type Batch, type Duration } from '@tenonjs/contracts';
import { exposedTo } from '@tenonjs/contracts/support';
import { currentQueue } from './default-queue.js';
import { runOf } from './job-run.js';
import type { CheckJob, ConstructorArguments, Handles, JobClass } from './job-types.js';
import { invalidOption } from './option-checks.js';
import { PendingDispatch } from './pending-dispatch.js';

type Condition = boolean | null | undefined | (() => boolean);
type ResultOf<C extends JobClass> = C extends { prototype: { handle(...injected: never[]): infer Result } }
  ? Awaited<Result>
  : never;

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
    return new PendingDispatch(construct(this, args));
  }

  /** When the condition is false no job is made, and the dispatch resolves to undefined. */
  static dispatchIf<C extends JobClass>(
    this: C & NoInfer<CheckJob<C>>,
    condition: Condition,
    ...args: ConstructorArguments<C>
  ): PendingDispatch<string | undefined> {
    return new PendingDispatch(holds(condition) ? construct(this, args) : undefined);
  }

  static dispatchUnless<C extends JobClass>(
    this: C & NoInfer<CheckJob<C>>,
    condition: Condition,
    ...args: ConstructorArguments<C>
  ): PendingDispatch<string | undefined> {
    return new PendingDispatch(holds(condition) ? undefined : construct(this, args));
  }

  /** Runs a new job here and now, in the caller's transaction, and gives what `handle` returns. */
  static async dispatchSync<C extends JobClass>(
    this: C & NoInfer<CheckJob<C>>,
    ...args: ConstructorArguments<C>
  ): Promise<ResultOf<C>> {
    return (await currentQueue().dispatchSync(construct(this, args))) as ResultOf<C>;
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
    return runOf(this).abort.signal;
  }

  /** Aborts when the worker wants to stop. Finish, call `release()`, or throw this signal's reason. */
  get stopping(): AbortSignal {
    return runOf(this).stop.signal;
  }

  /** The batch that this job belongs to, as it was when the attempt began. */
  get batch(): Batch | undefined {
    return exposedTo(this, 'batch') as Batch | undefined;
  }

  /** Puts the job back on its queue once `handle` returns, without using up a try. */
  release(delay: Duration = 0): void {
    runOf(this).release(toMilliseconds(delay));
  }

  abstract handle(...injected: never[]): unknown;
}

function construct(type: JobClass, args: readonly unknown[]): Handles {
  return Reflect.construct(type, args) as Handles;
}

function holds(condition: Condition): boolean {
  const value: unknown = typeof condition === 'function' ? condition() : condition;
  // A promise is always truthy, so a forgotten await would decide in silence.
  if (typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function') {
    throw invalidOption('The condition of a dispatch', value, 'a boolean, and await the promise first');
  }
  return Boolean(value);
}

/** False for `Job` itself and for an abstract class between it and the jobs. */
export function isJobClass(value: unknown): value is JobClass {
  return (
    typeof value === 'function' &&
    BRAND in value &&
    typeof (value.prototype as Partial<Handles>).handle === 'function'
  );
}
