import { inspect } from 'node:util';
import type {
  Class,
  EventDispatcher,
  ListenerSummary,
  ListenOptions,
  Resolve,
  StreamOptions,
} from '@tenonjs/contracts';
import { currentContext, currentTransaction, withFreshContext } from '@tenonjs/contracts/context';
import { isClass, refuseUnknownOptions } from '@tenonjs/contracts/support';
import { broadcastListener, shouldBroadcast, type EventBroadcaster } from './broadcast-listener.js';
import { holds, type Condition } from './condition.js';
import { setDefaultDispatcher } from './default-dispatcher.js';
import {
  checkName,
  keyOf,
  labelOf,
  nameOfEvent,
  selectorsOf,
  type EventKey,
  type Raised,
} from './event-key.js';
import { EventStream } from './event-stream.js';
import { callInTurn, isAnswer, isQueued, isVeto } from './in-turn.js';
import {
  callerOf,
  checkPriority,
  invalidListener,
  isThenable,
  labelOfMethod,
  readListener,
} from './listener.js';
import { PushedEvents } from './pushed-events.js';
import { QueuedListeners, type ListenerQueue } from './queued-listeners.js';
import { merge, Registry, targetsOf, type Registration, type Target } from './registry.js';
import { reportUnlessAwaited } from './reported-promise.js';
import { declaresEvents, subscriptionsOf } from './subscriber.js';

export interface DispatcherParts {
  readonly resolve: Resolve;
  /** Must not be async: a subscriber's listeners are attached before `subscribe` returns. */
  readonly makeSubscriber: (type: Class) => unknown;
  readonly queue: () => ListenerQueue | undefined;
  readonly broadcaster: () => EventBroadcaster | undefined;
  readonly onError: ((error: unknown, event: Raised) => unknown) | undefined;
}

export class Dispatcher implements EventDispatcher {
  readonly #parts: DispatcherParts;
  readonly #registry = new Registry();
  readonly #pushed = new PushedEvents();
  readonly #queued: QueuedListeners;
  readonly #broadcast: Registration;
  /** Collects the removals of the subscriber that is attaching its listeners. */
  #subscribing: (() => void)[] | undefined;

  constructor(parts: DispatcherParts) {
    this.#parts = parts;
    this.#queued = new QueuedListeners(parts.queue, parts.resolve);
    this.#broadcast = broadcastListener(parts.broadcaster, (error, event) => this.#report(error, event));
  }

  listen(events: unknown, listener: unknown, options: ListenOptions = {}): () => void {
    const selectors = selectorsOf(events, 'listen()');
    const heard = selectors.map(labelOf).join(', ');
    if (typeof options !== 'object')
      throw invalidListener(heard, 'its options are not an object', 'Write { priority: 10 }.');
    refuseUnknownOptions('listen()', options, ['priority']);
    const read = readListener(listener, heard);
    if (typeof read === 'function') {
      const priority = checkPriority(options.priority ?? 0, heard);
      const label = read.name.replace(/^bound /, '') || '(function)';
      const call: Registration['call'] = (event, name) => read(event, name);
      return this.attach(targetsOf(selectors), { call, listener, label, priority, isQueued: false });
    }
    const { type, method } = read;
    return this.attach(targetsOf(selectors), {
      listener,
      label: labelOfMethod(type.name, method),
      priority: checkPriority(options.priority ?? type.priority ?? 0, heard),
      isQueued: Boolean(type.queued),
      call: type.queued ? this.#queued.add(read, selectors) : callerOf(read, this.#parts.resolve),
    });
  }

  attach(targets: readonly Target[], registration: Registration): () => void {
    const remove = this.#registry.add(targets, registration);
    this.#subscribing?.push(remove);
    return remove;
  }

  subscribe(given: unknown): () => void {
    const subscriber = isClass(given) && !declaresEvents(given) ? this.#parts.makeSubscriber(given) : given;
    const outer = this.#subscribing;
    const removals: (() => void)[] = (this.#subscribing = []);
    const removeAll = (): void => removals.forEach((remove) => remove());
    try {
      for (const [event, listener] of subscriptionsOf(given, subscriber, this)) this.listen(event, listener);
    } catch (error) {
      removeAll();
      throw error;
    } finally {
      this.#subscribing = outer;
    }
    outer?.push(removeAll);
    return removeAll;
  }

  stream(events: unknown, options: StreamOptions = {}): AsyncIterableIterator<never> & AsyncDisposable {
    const selectors = selectorsOf(events, 'stream()');
    const stream = new EventStream(selectors.map(labelOf).join(', '), options, (call, onForgotten) =>
      this.#registry.add(targetsOf(selectors), {
        call,
        onForgotten,
        listener: call,
        label: '(stream)',
        priority: 0,
        isQueued: false,
      }),
    );
    return stream as AsyncIterableIterator<never> & AsyncDisposable;
  }

  forget(event: EventKey): void {
    for (const selector of selectorsOf(event, 'forget()')) this.#registry.forget(keyOf(selector));
  }

  hasListeners(event: EventKey): boolean {
    if (this.#registry.find(keyOf(event)).length > 0) return true;
    return typeof event === 'function' && shouldBroadcast(event.prototype);
  }

  getListeners(event: EventKey): unknown[] {
    const lists = selectorsOf(event, 'getListeners()').map((selector) =>
      this.#registry.find(keyOf(selector)),
    );
    return lists.reduce(merge).map(({ listener }) => listener);
  }

  listListeners(): ListenerSummary[] {
    return this.#registry.list();
  }

  emit(event: Raised, payload?: unknown): void {
    const listeners = this.#reachedBy(event);
    if (listeners.length === 0) return;
    const name = nameOfEvent(event);
    const isNamed = typeof event === 'string';
    for (const { call } of listeners) {
      try {
        const result = call(isNamed ? payload : event, name, isNamed);
        if (isThenable(result)) result.then(undefined, (error: unknown) => this.#report(error, event));
      } catch (error) {
        this.#report(error, event);
      }
    }
  }

  dispatch(event: Raised, payload?: unknown): Promise<boolean> {
    const listeners = this.#reachedBy(event);
    if (listeners.length === 0) return Promise.resolve(true);
    return this.#watch(
      event,
      callInTurn(listeners, event, payload, isVeto).then((answer) => !isVeto(answer)),
    );
  }

  dispatchIf(condition: Condition, event: Raised, payload?: unknown): Promise<boolean | undefined> {
    return holds(condition) ? this.dispatch(event, payload) : Promise.resolve(undefined);
  }

  dispatchUnless(condition: Condition, event: Raised, payload?: unknown): Promise<boolean | undefined> {
    return this.dispatchIf(!holds(condition), event, payload);
  }

  until(event: Raised, payload?: unknown): Promise<unknown> {
    return this.#watch(event, callInTurn(this.#reachedBy(event), event, payload, isAnswer));
  }

  dispatchAfterCommit(event: Raised, payload?: unknown): Promise<void> {
    const listeners = this.#reachedBy(event);
    const transaction = currentTransaction();
    // A job that waited for the commit would be lost if the process died just after it.
    const now = transaction ? listeners.filter(isQueued) : listeners;
    const context = currentContext();
    transaction?.afterCommit(() => {
      const rest = this.#reachedBy(event).filter((listener) => !now.includes(listener));
      // The data is committed by then, so a listener's failure must not look like the transaction's.
      return withFreshContext(context, () =>
        callInTurn(rest, event, payload, isVeto).catch((error: unknown) => this.#report(error, event)),
      );
    });
    return this.#watch(
      event,
      callInTurn(now, event, payload, isVeto).then(() => {}),
    );
  }

  push(event: Raised, payload?: unknown): void {
    this.#pushed.add(event, payload);
  }

  flush(selector: EventKey): Promise<void> {
    const keys = selectorsOf(selector, 'flush()').map(keyOf);
    const batch = keys.flatMap((key) => this.#pushed.find(typeof key === 'string' ? checkName(key) : key));
    const dispatchAll = async (): Promise<void> => {
      // Taken one at a time, so that a failure leaves the rest for the next flush.
      for (const pushed of batch)
        if (this.#pushed.take(pushed)) await this.dispatch(pushed.event, pushed.payload);
    };
    const flushed = dispatchAll();
    if (batch.some(({ event }) => this.#reachedBy(event).some(isQueued)))
      currentTransaction()?.waitFor(flushed);
    return this.#watch(labelOf(keys[0]!), flushed);
  }

  forgetPushed(): void {
    this.#pushed.clear();
  }

  makeDefault(): this {
    setDefaultDispatcher(this);
    return this;
  }

  #reachedBy(event: Raised): readonly Registration[] {
    const listeners = this.#registry.reachedBy(event);
    return shouldBroadcast(event) ? [this.#broadcast, ...listeners] : listeners;
  }

  #watch<T>(event: Raised, work: Promise<T>): Promise<T> {
    return reportUnlessAwaited(work, (error) => this.#report(error, event));
  }

  #report(error: unknown, event: Raised): void {
    const { onError = warn } = this.#parts;
    new Promise((resolve) => resolve(onError(error, event))).catch(() => warn(error, event));
  }
}

function warn(error: unknown, event: Raised): void {
  process.emitWarning(`A listener of ${nameOfEvent(event)} failed.`, {
    code: 'E_LISTENER_FAILED',
    detail: inspect(error),
  });
}
