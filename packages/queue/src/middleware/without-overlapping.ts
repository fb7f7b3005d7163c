import type { Duration, Queueable } from '@tenonjs/contracts';
import { nameOfJob } from '../envelope.js';
import { needed, runOf } from '../job-run.js';
import { invalidOption, milliseconds } from '../option-checks.js';
import { timerLength } from '../worker/waiting.js';
import { middlewareKey, type MiddlewareKey } from './middleware-key.js';

const RENEWALS_PER_LEASE = 4;

/** Runs one job of a class and key at a time, across all workers. The others wait and use no try. */
export class WithoutOverlapping {
  readonly #key: string;
  #releaseMs = 1000;
  #expiryMs: number | undefined;
  #drops = false;
  #isShared = false;

  constructor(...key: [] | [key: MiddlewareKey]) {
    this.#key = key.length === 0 ? '' : middlewareKey('WithoutOverlapping', key[0]);
  }

  /** 1 second by default. */
  releaseAfter(delay: Duration): this {
    this.#releaseMs = milliseconds('releaseAfter()', delay);
    return this;
  }

  /** A job that would overlap ends without running. */
  dontRelease(): this {
    this.#drops = true;
    return this;
  }

  /** Ends the lock after this long, whatever the job does. By default it lasts until the attempt or its worker ends. */
  expireAfter(duration: Duration): this {
    this.#expiryMs = milliseconds('expireAfter()', duration);
    if (this.#expiryMs === 0) throw invalidOption('expireAfter()', duration, 'a duration above 0');
    return this;
  }

  /** Jobs of other classes with this key wait too. */
  shared(): this {
    this.#isShared = true;
    return this;
  }

  async handle(job: Queueable, next: () => Promise<void>): Promise<void> {
    const run = runOf(job);
    const locks = needed(run.coordination, 'locks', 'WithoutOverlapping');
    const ttlMs = this.#expiryMs ?? run.leaseMs!;
    const name = JSON.stringify(this.#isShared ? [this.#key] : [nameOfJob(job), this.#key]);
    const lock = locks.lock(`queue:overlap:${name}`, ttlMs / 1000);
    if (!(await lock.get())) {
      // After a takeover the lock may be this job's own, from the worker that died, so it waits its turn.
      if (!this.#drops || run.wasTakenOver) run.release(this.#releaseMs);
      return;
    }

    const renew = (): void => {
      // An attempt that hangs past its timeout must not keep the others out for ever.
      if (run.abort.signal.aborted) clearInterval(renewals);
      else void lock.extend(ttlMs / 1000).catch(run.report);
    };
    const interval = timerLength(ttlMs / RENEWALS_PER_LEASE);
    const renewals = this.#expiryMs === undefined ? setInterval(renew, interval).unref() : undefined;
    try {
      await next();
    } finally {
      clearInterval(renewals);
      // The work is done, and the lock ends by itself.
      await lock.release().catch(run.report);
    }
  }
}
