import type { Duration, Queueable } from '@tenonjs/contracts';
import { nameOfJob } from '../envelope.js';
import { needed, runOf } from '../job-run.js';
import { milliseconds, wholeNumber } from '../option-checks.js';
import { middlewareKey, type MiddlewareKey } from './middleware-key.js';

/**
 * After `maxErrors` in a row within one window, the jobs of a class wait for that window's end and
 * use no try. An error still uses one.
 */
export class ThrottlesExceptions {
  readonly #maxErrors: number;
  readonly #window: Duration;
  #key: string | undefined;
  #backoffMs: number | undefined;
  #counts: (error: unknown) => boolean = () => true;

  constructor(maxErrors = 10, window: Duration = '10m') {
    this.#maxErrors = wholeNumber('The limit of ThrottlesExceptions', maxErrors, 1);
    this.#window = window;
  }

  /** The wait after an error, in place of the job's own backoff. */
  backoff(delay: Duration): this {
    this.#backoffMs = milliseconds('backoff()', delay);
    return this;
  }

  /** Counts under this key, which other classes may share. */
  by(key: MiddlewareKey): this {
    this.#key = middlewareKey('ThrottlesExceptions', key);
    return this;
  }

  /** Counts only these errors. */
  when(counts: (error: unknown) => boolean): this {
    this.#counts = counts;
    return this;
  }

  async handle(job: Queueable, next: () => Promise<void>): Promise<void> {
    const run = runOf(job);
    const limiter = needed(run.coordination, 'limiter', 'ThrottlesExceptions');
    const key = `queue:errors:${this.#key ?? nameOfJob(job)}`;
    if (await limiter.tooManyAttempts(key, this.#maxErrors)) {
      return run.release((await limiter.availableIn(key)) * 1000);
    }
    try {
      await next();
    } catch (error) {
      const isHandedBack = run.stop.signal.aborted && error === run.stop.signal.reason;
      if (!isHandedBack && this.#counts(error)) {
        if (this.#backoffMs !== undefined) run.backOff?.(this.#backoffMs);
        await limiter.hit(key, this.#window).catch(run.report);
      }
      throw error;
    }
    await limiter.clear(key).catch(run.report);
  }
}
