import type { CheckMethodInjection, Class, Dependency, Duration } from '@tenonjs/contracts';

/** A field such as `timeout = '10m'` has the type `string`, so its text is checked at dispatch. */
export type DurationField = Duration | (string & {});

/**
 * The fields that steer a job and are not part of its payload. `Job` does not declare them, so a
 * job sets them without `override`; their types are checked where the job is dispatched.
 */
export interface JobOptions {
  /** Attempts before the job fails for good. */
  readonly tries?: number | undefined;
  /** The wait before each retry. The last entry of a list repeats. */
  readonly backoff?: DurationField | readonly DurationField[] | undefined;
  /** For one attempt; 0 is no limit. */
  readonly timeout?: DurationField | undefined;
  readonly queue?: string | undefined;
  readonly connection?: string | undefined;
  readonly delay?: DurationField | undefined;
  /** While a job of this class with the same id is waiting or running, a dispatch queues nothing. */
  uniqueId?(): string | number | bigint;
  /** How long that lasts at the most, after the delay. 1 hour by default. */
  readonly uniqueFor?: DurationField | undefined;
  /** Runs around `handle`, the first one outermost. */
  middleware?(): readonly JobMiddleware[];
}

export interface Handles {
  handle(...injected: never[]): unknown;
}

/** One that does not call `next` ends the job without running it, unless it releases the job. */
export type JobMiddleware =
  | ((job: never, next: () => Promise<void>) => unknown)
  | { handle(job: never, next: () => Promise<void>): unknown };

export type JobClass = Class<Handles> & {
  readonly jobName?: string;
  readonly injectMethods?: Readonly<Record<string, readonly Dependency[]>>;
};

export type ConstructorArguments<C> = C extends new (...args: infer Args) => unknown ? Args : never;

/** Intersect a parameter with this to refuse a job whose lists or options do not fit. */
export type CheckJob<C> = CheckMethodInjection<C, 'handle'> &
  (C extends Class<{ failed: unknown }> ? CheckMethodInjection<C, 'failed', [Error]> : unknown) &
  (C extends Class<Handles & JobOptions>
    ? unknown
    : { 'a field that is named like a job option has another type; they are': JobOptions });
