import type { FormattedExecutionResult } from 'graphql';
import type { ResultStream } from '../options.js';

type Step = IteratorResult<FormattedExecutionResult>;

const DONE: Step = Object.freeze({ done: true, value: undefined });

export interface EventSource {
  next(): Promise<IteratorResult<unknown>>;
  /** Lets go of the source. It does not throw. */
  release(): void;
  execute(event: unknown): Promise<FormattedExecutionResult>;
  /** The last result of a source that failed. */
  describe(error: unknown): FormattedExecutionResult;
}

/**
 * Turns a source's events into results until `ending` aborts. It is not a generator, whose `return()`
 * would wait behind a pending read, and so hold on to the source until its next event.
 */
export class EventResults implements ResultStream {
  readonly #source: EventSource;
  readonly #ending: AbortController;
  readonly #readers = new Set<(step: Step) => void>();

  constructor(source: EventSource, ending: AbortController) {
    this.#source = source;
    this.#ending = ending;
    const release = (): void => {
      for (const wake of this.#readers) wake(DONE);
      source.release();
    };
    if (ending.signal.aborted) release();
    else ending.signal.addEventListener('abort', release, { once: true });
  }

  next(): Promise<Step> {
    if (this.#ending.signal.aborted) return Promise.resolve(DONE);
    return new Promise((resolve) => {
      this.#readers.add(resolve);
      void this.#read().then(({ step, isLast }) => {
        this.#readers.delete(resolve);
        resolve(step);
        if (isLast) this.#ending.abort();
      });
    });
  }

  return(): Promise<Step> {
    this.#ending.abort();
    return Promise.resolve(DONE);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async #read(): Promise<{ step: Step; isLast: boolean }> {
    const { signal } = this.#ending;
    try {
      const event = await this.#source.next();
      if (event.done || signal.aborted) return { step: DONE, isLast: true };
      return { step: { done: false, value: await this.#source.execute(event.value) }, isLast: false };
    } catch (error) {
      // Many sources answer an aborted signal by throwing.
      const step: Step = signal.aborted ? DONE : { done: false, value: this.#source.describe(error) };
      return { step, isLast: true };
    }
  }
}
