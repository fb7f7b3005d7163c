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
import { aliasOf, checkName, describe, keyOfClass, keyOfEvent, nameOfEvent } from './event-key.js';
import { merge, Registry, type Registration } from './registry.js';
import { reportUnlessAwaited } from './reported-promise.js';

export interface DispatcherOptions {
  /** Makes a class listener, for each event. By default only a class that needs nothing can be made. */
  resolve?: Resolve | undefined;
  /** Receives the failure of a listener that nobody awaits, and the event or its name. By default it becomes a process warning. */
  onError?: ((error: unknown, event: Raised) => unknown) | undefined;
}

type Raised = object | string;

class Dispatcher implements EventDispatcher {
  readonly #resolve: Resolve;
  readonly #onError: (error: unknown, event: Raised) => unknown;
  readonly #registry = new Registry();

  constructor(options: DispatcherOptions) {
    refuseUnknownOptions('createDispatcher', options, ['resolve', 'onError']);
    this.#resolve = options.resolve ?? resolveWithoutContainer;
    this.#onError = options.onError ?? warn;
  }

  listen(event: EventClass | string, listener: Listener<never>): () => void {
    if (typeof event !== 'function' && (typeof event !== 'string' || event === '')) {
      throw new TenonError(
        'E_EVENT_INVALID',
        `listen() takes an event class or a name, not ${describe(event)}.`,
        {
          hint: 'Pass that first: events.listen(OrderShipped, listener).',
        },
      );
    }
    const [key, label] = typeof event === 'string' ? [event, event] : [keyOfClass(event), event.name];
    return this.#registry.add(key, this.#caller(listener as Listener<unknown>, label));
  }

  hasListeners(event: EventClass | string): boolean {
    return this.#registry.find(typeof event === 'string' ? event : keyOfClass(event)).length > 0;
  }

  emit(event: Raised, payload?: unknown): void {
    const listeners = this.#listenersOf(event);
    if (listeners.length === 0) return;
    const name = nameOfEvent(event);
    for (const { call } of listeners) {
      try {
        const result = call(typeof event === 'string' ? payload : event, name);
        if (isThenable(result)) result.then(undefined, (error: unknown) => this.#report(error, event));
      } catch (error) {
        this.#report(error, event);
      }
    }
  }

  dispatch(event: Raised, payload?: unknown): Promise<boolean> {
    const listeners = this.#listenersOf(event);
    if (listeners.length === 0) return Promise.resolve(true);
    const passed = callInTurn(listeners, event, payload, isVeto).then((answer) => !isVeto(answer));
    return reportUnlessAwaited(passed, (error) => this.#report(error, event));
  }

  until(event: Raised, payload?: unknown): Promise<unknown> {
    const answer = callInTurn(
      this.#listenersOf(event),
      event,
      payload,
      (given) => given !== undefined && given !== null,
    );
    return reportUnlessAwaited(answer, (error) => this.#report(error, event));
  }

  dispatchAfterCommit(event: Raised, payload?: unknown): Promise<void> {
    const listeners = this.#listenersOf(event);
    const report = (error: unknown): void => this.#report(error, event);
    const transaction = currentTransaction();
    if (transaction === undefined) {
      return reportUnlessAwaited(
        callInTurn(listeners, event, payload, isVeto).then(() => {}),
        report,
      );
    }

    const context = currentContext();
    // The data is committed by then, so a listener's failure must not look like the transaction's.
    transaction.afterCommit(() =>
      withFreshContext(context, () =>
        callInTurn(this.#listenersOf(event), event, payload, isVeto).catch(report),
      ),
    );
    return Promise.resolve();
  }

  #listenersOf(event: Raised): readonly Registration[] {
    if (typeof event === 'string') return this.#registry.find(checkName(event));
    const listeners = this.#registry.find(keyOfEvent(event));
    const alias = aliasOf(event);
    return alias === undefined ? listeners : merge(listeners, this.#registry.find(alias));
  }

  #caller(listener: Listener<unknown>, label: string): Registration['call'] {
    if (typeof listener !== 'function') throw invalidListener(label, `it is ${describe(listener)}`);
    if (!isClass(listener)) return listener;

    const handle = (instance: unknown, event: unknown, name: string): unknown => {
      const made = instance as { handle?: Registration['call'] } | undefined;
      if (typeof made?.handle === 'function') return made.handle(event, name);
      throw invalidListener(label, `${listener.name} has no handle method`);
    };
    return (event, name) => {
      const made = this.#resolve(listener);
      return isThenable(made)
        ? made.then((instance) => handle(instance, event, name))
        : handle(made, event, name);
    };
  }

  #report(error: unknown, event: Raised): void {
    new Promise((resolve) => resolve(this.#onError(error, event))).catch(() => warn(error, event));
  }
}

const isVeto = (answer: unknown): boolean => answer === false;

/** Gives the answer that halted the event. */
async function callInTurn(
  listeners: readonly Registration[],
  event: Raised,
  payload: unknown,
  halts: (answer: unknown) => boolean,
): Promise<unknown> {
  const name = nameOfEvent(event);
  for (const { call } of listeners) {
    const answer = await call(typeof event === 'string' ? payload : event, name);
    if (halts(answer)) return answer;
  }
  return undefined;
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

function invalidListener(event: string, reason: string): TenonError {
  return new TenonError('E_LISTENER_INVALID', `A listener of ${event} cannot be called: ${reason}.`, {
    hint: 'Give a function, or a class with a handle(event) method.',
  });
}

function warn(error: unknown, event: Raised): void {
  process.emitWarning(`A listener of ${nameOfEvent(event)} failed.`, {
    code: 'E_LISTENER_FAILED',
    detail: inspect(error),
  });
}

export function createDispatcher(options: DispatcherOptions = {}): EventDispatcher {
  return new Dispatcher(options);
}
