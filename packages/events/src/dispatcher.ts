import { inspect } from 'node:util';
import {
  TenonError,
  type EventClass,
  type EventDispatcher,
  type Listener,
  type Resolve,
} from '@tenonjs/contracts';
import { currentContext, currentTransaction, withFreshContext } from '@tenonjs/contracts/context';
import { isClass, refuseUnknownOptions, resolveWithoutContainer } from '@tenonjs/contracts/support';
import { describe, keyOfClass, keyOfEvent, nameOfEvent, type EventKey } from './event-key.js';
import { reportUnlessAwaited } from './reported-promise.js';

export interface DispatcherOptions {
  /** Makes a class listener, for each event. By default only a class that needs nothing can be made. */
  resolve?: Resolve | undefined;
  /** Receives the failure of a listener that nobody awaits. By default it becomes a process warning. */
  onError?: ((error: unknown, event: object) => unknown) | undefined;
}

interface Registration {
  readonly call: (event: object) => unknown;
}

class Dispatcher implements EventDispatcher {
  readonly #resolve: Resolve;
  readonly #onError: (error: unknown, event: object) => unknown;
  /** A list is replaced and never changed, so a dispatch that is under way keeps the one it began with. */
  readonly #listeners = new Map<EventKey, readonly Registration[]>();

  constructor(options: DispatcherOptions) {
    refuseUnknownOptions('createDispatcher', options, ['resolve', 'onError']);
    this.#resolve = options.resolve ?? resolveWithoutContainer;
    this.#onError = options.onError ?? warn;
  }

  listen<E extends object>(event: EventClass<E>, listener: Listener<E>): () => void {
    if (typeof event !== 'function') {
      throw new TenonError('E_EVENT_INVALID', `listen() takes an event class, not ${describe(event)}.`, {
        hint: 'Pass the class first: events.listen(OrderShipped, listener).',
      });
    }
    const key = keyOfClass(event);
    const registration = { call: this.#caller(listener as Listener<object>, event) };
    this.#listeners.set(key, [...(this.#listeners.get(key) ?? []), registration]);

    return () => {
      const others = this.#listeners.get(key)?.filter((other) => other !== registration);
      if (others?.length) this.#listeners.set(key, others);
      else this.#listeners.delete(key);
    };
  }

  hasListeners(event: EventClass | string): boolean {
    return this.#listeners.has(typeof event === 'string' ? event : keyOfClass(event));
  }

  emit(event: object): void {
    const listeners = this.#listeners.get(keyOfEvent(event));
    if (listeners === undefined) return;
    for (const { call } of listeners) {
      try {
        const result = call(event);
        if (isThenable(result)) result.then(undefined, (error: unknown) => this.#report(error, event));
      } catch (error) {
        this.#report(error, event);
      }
    }
  }

  dispatch(event: object): Promise<void> {
    const listeners = this.#listeners.get(keyOfEvent(event));
    if (listeners === undefined) return Promise.resolve();
    return reportUnlessAwaited(callInTurn(listeners, event), (error) => this.#report(error, event));
  }

  dispatchAfterCommit(event: object): Promise<void> {
    const transaction = currentTransaction();
    if (transaction === undefined) return this.dispatch(event);

    const key = keyOfEvent(event);
    const context = currentContext();
    // The data is committed by then, so a listener's failure must not look like the transaction's.
    transaction.afterCommit(() =>
      withFreshContext(context, () =>
        callInTurn(this.#listeners.get(key) ?? [], event).catch((error) => this.#report(error, event)),
      ),
    );
    return Promise.resolve();
  }

  #caller(listener: Listener<object>, type: EventClass): Registration['call'] {
    if (typeof listener !== 'function') throw invalidListener(type, `it is ${describe(listener)}`);
    if (!isClass(listener)) return listener;

    const handle = (instance: unknown, event: object): unknown => {
      const made = instance as { handle?: (event: object) => unknown } | undefined;
      if (typeof made?.handle === 'function') return made.handle(event);
      throw invalidListener(type, `${listener.name} has no handle method`);
    };
    return (event) => {
      const made = this.#resolve(listener);
      return isThenable(made) ? made.then((instance) => handle(instance, event)) : handle(made, event);
    };
  }

  #report(error: unknown, event: object): void {
    new Promise((resolve) => resolve(this.#onError(error, event))).catch(() => warn(error, event));
  }
}

async function callInTurn(listeners: readonly Registration[], event: object): Promise<void> {
  for (const { call } of listeners) await call(event);
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

function invalidListener(type: EventClass, reason: string): TenonError {
  return new TenonError('E_LISTENER_INVALID', `A listener of ${type.name} cannot be called: ${reason}.`, {
    hint: 'Give a function, or a class with a handle(event) method.',
  });
}

function warn(error: unknown, event: object): void {
  process.emitWarning(`A listener of ${nameOfEvent(event)} failed.`, {
    code: 'E_LISTENER_FAILED',
    detail: inspect(error),
  });
}

export function createDispatcher(options: DispatcherOptions = {}): EventDispatcher {
  return new Dispatcher(options);
}
