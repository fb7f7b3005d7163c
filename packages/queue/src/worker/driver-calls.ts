import { TenonError } from '@tenonjs/contracts';
import { asError } from './error-text.js';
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
  readonly #stopping: AbortSignal;

  constructor(parts: WorkerParts, stopping: AbortSignal) {
    this.#parts = parts;
    this.#stopping = stopping;
  }

  /**
   * Reports each failure and waits longer after it. Gives undefined when the worker stops first, and
   * throws after `maxCalls` failures.
   */
  async persist<T>(call: () => Promise<T>, maxCalls: number): Promise<T | undefined> {
    for (let calls = 1; ; calls++) {
      try {
        return await abandonAfter(call(), this.#stopping, STOP_DEADLINE_MS, () =>
          this.#unavailable('did not answer while the worker was stopping.'),
        );
      } catch (thrown) {
        const error = asError(thrown);
        if (calls >= maxCalls)
          throw this.#unavailable(`failed ${calls} times in a row: ${error.message}`, error);
        this.report(error);
      }
      await pause(Math.min(FIRST_BACKOFF_MS * 2 ** (calls - 1), LONGEST_BACKOFF_MS), this.#stopping);
      if (this.#stopping.aborted) return undefined;
    }
  }

  report(thrown: unknown): void {
    report(this.#parts, thrown);
  }

  #unavailable(what: string, cause?: Error): TenonError {
    return new TenonError('E_QUEUE_UNAVAILABLE', `The queue connection "${this.#parts.connection}" ${what}`, {
      hint:
        (cause as Partial<TenonError> | undefined)?.hint ?? 'Check that its server is up. No job is lost.',
      ...(cause && { cause }),
    });
  }
}
