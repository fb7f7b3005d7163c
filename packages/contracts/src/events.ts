import { frameworkToken, type Class, type Token } from './token.js';

/** A class with `static eventName` is known by that name, in every installed copy of its package. */
export type EventClass<E extends object = object> = Class<E> & { readonly eventName?: string };

/** A class is resolved for each event. */
export type Listener<E> = ((event: E) => unknown) | Class<{ handle(event: E): unknown }>;

/** What a package needs to report framework events. Ask `hasListeners` before building one. */
export interface EventSink {
  hasListeners(event: EventClass | string): boolean;
  /** Starts the listeners at once and does not wait. Their failures are reported, never thrown. */
  emit(event: object): void;
}

export interface EventDispatcher extends EventSink {
  /** Returns a function that removes the listener. */
  listen<E extends object>(event: EventClass<E>, listener: Listener<NoInfer<E>>): () => void;
  /** Awaits the listeners one after another, and rejects if one of them does. */
  dispatch(event: object): Promise<void>;
  /** Dispatches once the open transaction commits, never if it rolls back, and at once if there is none. */
  dispatchAfterCommit(event: object): Promise<void>;
}

export const EventDispatcher: Token<EventDispatcher> = frameworkToken('EventDispatcher');
