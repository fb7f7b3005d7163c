import type { AuthUser } from './auth.js';
import type { StreamOptions } from './events.js';
import { frameworkToken, type Token } from './token.js';

/** A name, or a `PrivateChannel`. A name that starts with `private-` is private too. */
export type BroadcastChannel = string | { readonly name: string };

export type BroadcastChannels = BroadcastChannel | readonly BroadcastChannel[];

/** An event with `broadcastOn` is broadcast whenever it is dispatched. */
export interface ShouldBroadcast {
  broadcastOn(): BroadcastChannels;
  /** By default the class's `eventName`, or its name. */
  broadcastAs?(): string;
  /** What clients get, as JSON. By default `{}`, so that no field is sent by accident. */
  broadcastWith?(): unknown;
  broadcastWhen?(): boolean;
}

export interface BroadcastMessage<Data = unknown> {
  /** With its `private-`, if it has one. */
  readonly channel: string;
  readonly event: string;
  readonly data: Data;
}

type ParameterName<Pattern> = Pattern extends `${infer Head}.${infer Rest}`
  ? ParameterName<Head> | ParameterName<Rest>
  : Pattern extends `:${infer Name}`
    ? Name
    : never;

/** Only `true` lets the user in. It is not asked about a guest. */
export type ChannelRule<Pattern extends string = string> = (
  user: AuthUser,
  parameters: Readonly<Record<string extends Pattern ? string : ParameterName<Pattern>, string>>,
) => boolean | Promise<boolean>;

/** Carries messages to whoever listens now, in any process. Nothing is kept for those who come later. */
export interface Broadcaster {
  /**
   * In a transaction it sends after the commit, never on rollback, and a failure of the driver is only
   * reported. Otherwise it resolves once the driver has the message, and rejects if the driver fails.
   */
  publish(channels: BroadcastChannels, event: string, data?: unknown): Promise<void>;
  /** Resolves once it is listening. It checks no rule: ask `allows` first for a client's sake. */
  subscribe<Data = unknown>(
    channels: BroadcastChannels,
    options?: StreamOptions,
  ): Promise<AsyncIterableIterator<BroadcastMessage<Data>> & AsyncDisposable>;
  /** Says who may listen to the channels that match a pattern, such as `tenants.:id`. */
  channel<const Pattern extends string>(pattern: Pattern, rule: ChannelRule<Pattern>): this;
  /** Whether the user may listen. A private channel that has no rule is denied. */
  allows(channel: BroadcastChannel, user: AuthUser | undefined): Promise<boolean>;
}

export const Broadcaster: Token<Broadcaster> = frameworkToken('Broadcaster');
