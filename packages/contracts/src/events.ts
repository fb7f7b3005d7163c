import { frameworkToken, type Class, type Token } from './token.js';

/** A class with `static eventName` is known by that name, in every installed copy of its package. */
export type EventClass<E extends object = object> = Class<E> & { readonly eventName?: string };

/** The payloads of named events, by name or pattern. Applications add to it by declaration merging. */
export interface EventMap {}

/** A class is resolved for each event. The name tells the listener of a pattern which event it has. */
export type Listener<E> =
  | ((event: E, name: string) => unknown)
  | Class<{ handle(event: E, name: string): unknown }>;

/** A class, and the name of a method of it that takes the event. */
export type MethodListener<E, T> = readonly [
  Class<T>,
  NoInfer<{ [M in keyof T]: T[M] extends (event: E, name: string) => unknown ? M : never }[keyof T]> & string,
];

export interface ListenOptions {
  /** Higher runs earlier. By default the class's `static priority`, or 0. */
  readonly priority?: number | undefined;
}

export interface StreamOptions {
  /** Ends the iteration. */
  readonly signal?: AbortSignal | undefined;
  /** How many events may wait to be read. 1000 by default. */
  readonly limit?: number | undefined;
  /** With `error`, the default, the reader gets what is waiting and then `E_EVENT_OVERFLOW`. */
  readonly overflow?: 'error' | 'drop-oldest' | undefined;
}

export interface ListenerSummary {
  /** A class's name, an event's name or a pattern. */
  readonly event: string;
  readonly listener: string;
  readonly priority: number;
  readonly queued: boolean;
}

type Handler = string | ((event: never, name: string) => unknown);

/** Pairs of an event and its handler, which is a function or the name of a method of the subscriber. */
export type Subscriptions = Iterable<readonly (EventClass | Handler)[]> | Readonly<Record<string, Handler>>;

export interface EventSubscriber {
  /** Calls `listen`, or returns what to listen to. It cannot be async. */
  subscribe(events: EventDispatcher): Subscriptions | void;
}

type Selector = EventClass | string;

/** What the listener of a class or a name is given. */
type Heard<S, Otherwise = unknown> =
  S extends EventClass<infer E> ? E : S extends keyof EventMap ? EventMap[S] : Otherwise;

type Condition = boolean | (() => boolean);

/** Gives undefined when the event was not dispatched. */
interface RaiseOnCondition {
  (condition: Condition, event: object): Promise<boolean | undefined>;
  <Name extends string>(
    condition: Condition,
    name: Name,
    ...payload: Payload<Name>
  ): Promise<boolean | undefined>;
}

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
  listen<E extends object, T>(
    event: EventClass<E>,
    listener: Listener<NoInfer<E>> | MethodListener<NoInfer<E>, T>,
    options?: ListenOptions,
  ): () => void;
  /** A `*` in the name stands for any text. */
  listen<Name extends string, E = unknown>(
    name: Name,
    listener: Listener<Name extends keyof EventMap ? EventMap[Name] : E>,
    options?: ListenOptions,
  ): () => void;
  /** The listener runs once for an event that matches several. */
  listen<const S extends Selector, T, E = unknown>(
    events: S | readonly S[],
    listener: Listener<Heard<S, E>> | MethodListener<Heard<S, never>, T>,
    options?: ListenOptions,
  ): () => void;
  /** Returns a function that removes its listeners. */
  subscribe(
    subscriber: EventSubscriber | Class<EventSubscriber> | (Class & { getSubscribedEvents(): Subscriptions }),
  ): () => void;
  /** Removes what listens to exactly this class, name or pattern. */
  forget(event: EventClass | string): void;
  /** Those that the event would reach, in order, as they were given. */
  getListeners(event: EventClass | string): unknown[];
  listListeners(): ListenerSummary[];
  /** Listens from this call until the iteration ends. */
  stream<const S extends Selector>(
    events: S | readonly S[],
    options?: StreamOptions,
  ): AsyncIterableIterator<Heard<S>> & AsyncDisposable;
  readonly emit: Raise<void>;
  /** Awaits the listeners one after another, and rejects if one does. One that returns false halts it, and it gives false. */
  readonly dispatch: Raise<Promise<boolean>>;
  /** Like `dispatch`, but stops at the first answer that is not null or undefined, and gives it. */
  readonly until: Raise<Promise<unknown>>;
  /**
   * Dispatches once the open transaction commits, never if it rolls back, and at once if there is none.
   * Queued listeners are pushed inside the transaction.
   */
  readonly dispatchAfterCommit: Raise<Promise<void>>;
  readonly dispatchIf: RaiseOnCondition;
  readonly dispatchUnless: RaiseOnCondition;
  /** Keeps the event for `flush`, within the current request, job or command. */
  readonly push: Raise<void>;
  /** Dispatches the pushed events of this class or name, oldest first. */
  flush(event: EventClass | string): Promise<void>;
  forgetPushed(): void;
}

export const EventDispatcher: Token<EventDispatcher> = frameworkToken('EventDispatcher');
