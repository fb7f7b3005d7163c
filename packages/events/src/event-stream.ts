import { TenonError, type StreamOptions } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';

type Attach = (receive: (event: unknown) => void, end: () => void) => () => void;

const DONE = Object.freeze({ done: true, value: undefined } as const);

/** Not a generator, whose `return` would wait for the next event and so keep a dead client's listener. */
export class EventStream implements AsyncIterableIterator<unknown>, AsyncDisposable {
  readonly #waiting: unknown[] = [];
  readonly #readers: ((result: IteratorResult<unknown>) => void)[] = [];
  #detach: (() => void) | undefined;
  #unwatch: (() => void) | undefined;
  #overflow: TenonError | undefined;

  constructor(label: string, options: StreamOptions, attach: Attach) {
    const { signal, limit = 1000, overflow = 'error' } = checked(options);
    if (signal?.aborted) return;
    const receive = (value: unknown): void => {
      // A dispatch that began before the stream ended still has it on its list.
      if (!this.#detach) return;
      if (this.#readers.length > 0) return this.#readers.shift()!({ done: false, value });
      if (this.#waiting.length === limit && overflow === 'error') {
        this.#overflow = overflowed(label, limit);
        return this.#stopListening();
      }
      if (this.#waiting.push(value) > limit) this.#waiting.shift();
    };
    this.#detach = attach(receive, () => this.#stopListening());

    const abort = (): void => void this.return();
    signal?.addEventListener('abort', abort);
    this.#unwatch = () => signal?.removeEventListener('abort', abort);
  }

  next(): Promise<IteratorResult<unknown>> {
    if (this.#waiting.length > 0) return Promise.resolve({ done: false, value: this.#waiting.shift() });
    if (this.#detach) return new Promise((resolve) => this.#readers.push(resolve));
    const overflow = this.#overflow;
    const ended = this.return();
    return overflow ? Promise.reject(overflow) : ended;
  }

  return(): Promise<IteratorResult<unknown>> {
    this.#waiting.length = 0;
    this.#overflow = undefined;
    this.#unwatch?.();
    this.#stopListening();
    return Promise.resolve(DONE);
  }

  async throw(error: unknown): Promise<never> {
    await this.return();
    throw error;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.return();
  }

  #stopListening(): void {
    this.#detach?.();
    this.#detach = undefined;
    if (this.#waiting.length === 0) this.#unwatch?.();
    for (const reader of this.#readers.splice(0)) reader(DONE);
  }
}

function checked(options: StreamOptions): StreamOptions {
  refuseUnknownOptions('stream()', options, ['signal', 'limit', 'overflow']);
  const { signal, limit = 1, overflow = 'error' } = options;
  const problem =
    (!(Number.isSafeInteger(limit) && limit > 0) && 'limit must be a whole number from 1') ||
    (!['error', 'drop-oldest'].includes(overflow) && "overflow must be 'error' or 'drop-oldest'") ||
    (signal !== undefined &&
      typeof signal?.addEventListener !== 'function' &&
      'signal must be an AbortSignal');
  if (!problem) return options;
  throw new TenonError('E_OPTION_INVALID', `The stream's ${problem}.`, { hint: 'Mend it, or leave it out.' });
}

function overflowed(label: string, limit: number): TenonError {
  return new TenonError('E_EVENT_OVERFLOW', `The reader of ${label} fell more than ${limit} events behind.`, {
    hint: "Read faster, raise the limit, or set overflow to 'drop-oldest'.",
  });
}
