import { TenonError } from '@tenonjs/contracts';

const DONE = { done: true, value: undefined } as const;

/** Events for one reader. Unlike a generator, it can be ended while `next` is waiting. */
export class EventStream<Event> implements AsyncIterableIterator<Event> {
  readonly #capacity: number;
  readonly #onEnd: () => void;
  readonly #unread: Event[] = [];
  readonly #waiting: ((result: IteratorResult<Event>) => void)[] = [];
  #state: 'open' | 'overflowed' | 'ended' = 'open';

  constructor(capacity: number, onEnd: () => void) {
    this.#capacity = capacity;
    this.#onEnd = onEnd;
  }

  push(event: Event): void {
    if (this.#state !== 'open') return;
    const reader = this.#waiting.shift();
    if (reader) reader({ done: false, value: event });
    else if (this.#unread.length < this.#capacity) this.#unread.push(event);
    else {
      this.#state = 'overflowed';
      this.#onEnd();
    }
  }

  async next(): Promise<IteratorResult<Event>> {
    if (this.#unread.length > 0) return { done: false, value: this.#unread.shift()! };
    if (this.#state === 'open') return new Promise((resolve) => this.#waiting.push(resolve));
    if (this.#state === 'ended') return DONE;
    this.#state = 'ended';
    throw new TenonError(
      'E_STREAM_OVERFLOW',
      `A stream fell ${this.#capacity} events behind, and was ended.`,
      {
        hint: 'Read it faster, or give asStream() a larger buffer.',
      },
    );
  }

  async return(): Promise<IteratorResult<Event>> {
    this.#state = 'ended';
    this.#onEnd();
    this.#unread.length = 0;
    for (const reader of this.#waiting.splice(0)) reader(DONE);
    return DONE;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}
