import type { Duration, Queueable } from '@tenonjs/contracts';
import { needed, runOf } from '../job-run.js';
import { milliseconds, wholeNumber } from '../option-checks.js';
import { middlewareKey, type MiddlewareKey } from './middleware-key.js';

/** Lets `maxJobs` with this key start in each window, across all workers. The others wait and use no try. */
export class RateLimited {
  readonly #key: string;
  readonly #maxJobs: number;
  readonly #window: Duration;
  #releaseMs: number | undefined;
  #drops = false;

  constructor(key: MiddlewareKey, maxJobs: number, window: Duration = 60) {
    this.#key = `queue:rate:${middlewareKey('RateLimited', key)}`;
    this.#maxJobs = wholeNumber('The limit of RateLimited', maxJobs, 1);
    this.#window = window;
  }

  /** By default a job waits until the window ends. */
  releaseAfter(delay: Duration): this {
    this.#releaseMs = milliseconds('releaseAfter()', delay);
    return this;
  }

  /** A job over the limit ends without running. */
  dontRelease(): this {
    this.#drops = true;
    return this;
  }

  async handle(job: Queueable, next: () => Promise<void>): Promise<void> {
    const run = runOf(job);
    const limiter = needed(run.coordination, 'limiter', 'RateLimited');
    const { allowed, availableIn } = await limiter.consume(this.#key, this.#maxJobs, this.#window);
    if (allowed) return next();
    if (!this.#drops) run.release(this.#releaseMs ?? availableIn * 1000);
  }
}
