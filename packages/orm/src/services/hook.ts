import { TenonError, type ServiceHook } from '@tenonjs/contracts';
import { currentTransaction } from '@tenonjs/contracts/context';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { kindOf } from '../errors.js';
import { EventStream } from './event-stream.js';

const DEFAULT_BUFFER = 1000;

export let runHook: <Event>(hook: Hook<Event>, event: Event) => Promise<void>;

export class Hook<Event> implements ServiceHook<Event> {
  readonly #listeners = new Set<{ call: (event: Event) => unknown }>();
  readonly #streams = new Set<EventStream<Event>>();

  static {
    runHook = <Each>(hook: Hook<Each>, event: Each): Promise<void> => hook.#run(event);
  }

  listen(listener: (event: Event) => unknown): () => void {
    if (typeof listener !== 'function') {
      throw new TenonError('E_LISTENER_INVALID', `A hook cannot call ${kindOf(listener)}.`, {
        hint: 'Give a function.',
      });
    }
    const registration = { call: listener };
    this.#listeners.add(registration);
    return () => void this.#listeners.delete(registration);
  }

  asStream(options: Parameters<ServiceHook<Event>['asStream']>[0] = {}): AsyncIterableIterator<Event> {
    refuseUnknownOptions('asStream()', options, ['signal', 'buffer']);
    const { signal, buffer = DEFAULT_BUFFER } = options;
    if (!Number.isSafeInteger(buffer) || buffer < 1) {
      throw new TenonError('E_OPTION_INVALID', 'The buffer of a stream is a number of events.', {
        hint: 'Give a whole number from 1.',
      });
    }
    const end = (): void => void stream.return();
    const stream: EventStream<Event> = new EventStream(buffer, () => {
      this.#streams.delete(stream);
      signal?.removeEventListener('abort', end);
    });
    this.#streams.add(stream);
    if (signal?.aborted) end();
    else signal?.addEventListener('abort', end);
    return stream;
  }

  async #run(event: Event): Promise<void> {
    for (const { call } of Array.from(this.#listeners)) await call(event);
    if (this.#streams.size === 0) return;
    const deliver = (): void => {
      for (const stream of this.#streams) stream.push(event);
    };
    // A subscriber must not hear of what is then rolled back.
    const transaction = currentTransaction();
    if (transaction) transaction.afterCommit(deliver);
    else deliver();
  }
}
