import { frameworkToken, type Class, type Token } from './token.js';

/** A class with `static eventName` is known by that name, in every installed copy of its package. */
export type EventClass<E extends object = object> = Class<E> & { readonly eventName?: string };

/** The payloads of named events, by name or pattern. Applications add to it by declaration merging. */
export interface EventMap {}

/** A class is resolved for each event. The name tells the listener of a pattern which event it has. */
export type Listener<E> =
  | ((event: E, name: string) => unknown)
  | Class<{ handle(event: E, name: string): unknown }>;

type Payload<Name> = Name extends keyof EventMap
  ? undefined extends EventMap[Name]
    ? [payload?: EventMap[Name]]
    : [payload: EventMap[Name]]
  : [payload?: unknown];

/** An instance of a class, or a name and its payload. An instance is also heard by its `eventAlias`. */
export interface Raise<Result> {
  (event: object): Result;
  <Name extends string>(name: Name, ...payload: Payload<Name>): Result;
}

/** What a package needs to report framework events. Ask `hasListeners` before building one. */
export interface EventSink {
  hasListeners(event: EventClass | string): boolean;
  /** Starts the listeners at once and does not wait. Their failures are reported, never thrown. */
  emit(event: object): void;
}

export interface EventDispatcher extends EventSink {
  /** Returns a function that removes the listener. */
  listen<E extends object>(event: EventClass<E>, listener: Listener<NoInfer<E>>): () => void;
  /** A `*` in the name stands for any text. */
  listen<Name extends string, E = unknown>(
    name: Name,
    listener: Listener<Name extends keyof EventMap ? EventMap[Name] : E>,
  ): () => void;
  readonly emit: Raise<void>;
  /** Awaits the listeners one after another, and rejects if one does. One that returns false halts it, and it gives false. */
  readonly dispatch: Raise<Promise<boolean>>;
  /** Like `dispatch`, but stops at the first answer that is not null or undefined, and gives it. */
  readonly until: Raise<Promise<unknown>>;
  /** Dispatches once the open transaction commits, never if it rolls back, and at once if there is none. */
  readonly dispatchAfterCommit: Raise<Promise<void>>;
}

export const EventDispatcher: Token<EventDispatcher> = frameworkToken('EventDispatcher');
