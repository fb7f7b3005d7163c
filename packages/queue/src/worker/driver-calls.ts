import { TenonError } from '@tenonjs/contracts';
import { asError } from './error-text.js';
import type { Abortable } from './interruption.js';
import type { WorkerParts } from './parts.js';
import { report } from './report.js';
import { abandonAfter, pause } from './waiting.js';

const FIRST_BACKOFF_MS = 250;
const LONGEST_BACKOFF_MS = 8000;
/** How long a stopping worker waits for one answer from its driver. */
const STOP_DEADLINE_MS = 5000;

/** How a worker lives with a driver that fails or hangs. */
export class DriverCalls {
  readonly #parts: WorkerParts;
  readonly #stopping: Abortable;

  constructor(parts: WorkerParts, stopping: Abortable) {
    this.#parts = parts;
    this.#stopping = stopping;
  }

  /**
   * Reports each failure and waits longer after it. Gives undefined when the worker stops first, and
   * throws after `maxCalls` failures.
   */
  persist<T>(call: () => Promise<T>, maxCalls: number): Promise<T | undefined> {
    return this.#ask(call).catch((thrown: unknown) => this.#askAgain(call, maxCalls, thrown));
  }

  report(thrown: unknown): void {
    report(this.#parts, thrown);
  }

  #ask<T>(call: () => Promise<T>): Promise<T> {
    try {
      return abandonAfter(Promise.resolve(call()), this.#stopping, STOP_DEADLINE_MS, this.#silence);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  async #askAgain<T>(
    call: () => Promise<T>,
    maxCalls: number,
    firstFailure: unknown,
  ): Promise<T | undefined> {
    let error = asError(firstFailure);
    for (let calls = 1; calls < maxCalls; calls++) {
      this.report(error);
      await pause(Math.min(FIRST_BACKOFF_MS * 2 ** (calls - 1), LONGEST_BACKOFF_MS), this.#stopping);
      if (this.#stopping.isAborted) return undefined;
      try {
        return await this.#ask(call);
      } catch (thrown) {
        error = asError(thrown);
      }
    }
    throw this.#unavailable(`failed ${maxCalls} times in a row: ${error.message}`, error);
  }

  readonly #silence = (): TenonError => this.#unavailable('did not answer while the worker was stopping.');

  #unavailable(what: string, cause?: Error): TenonError {
    return new TenonError('E_QUEUE_UNAVAILABLE', `The queue connection "${this.#parts.connection}" ${what}`, {
      hint:
        (cause as Partial<TenonError> | undefined)?.hint ?? 'Check that its server is up. No job is lost.',
      ...(cause && { cause }),
    });
  }
}
