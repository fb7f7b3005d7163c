import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import { MessageType, parseMessage } from 'graphql-ws';
import { isRecord } from '../server/operation-request.js';

/** A client's message, in words that both protocols share. */
export type Command =
  | { readonly type: 'init'; readonly params: Readonly<Record<string, unknown>> }
  | { readonly type: 'start'; readonly id: string; readonly request: unknown }
  | { readonly type: 'stop'; readonly id: string }
  | { readonly type: 'ping' | 'pong' | 'terminate' };

export interface Protocol {
  /** Throws for a message that a client may not send. */
  read(text: string): Command;
  /** Its clients start operations without waiting for the acknowledgement, and may start one again. */
  readonly isLenient: boolean;
  readonly heartbeat: object;
  next(id: string, result: FormattedExecutionResult): object;
  /** Ends an operation. */
  error(id: string, errors: readonly GraphQLFormattedError[]): object[];
  /** What to say before closing a connection that is refused. */
  refusal?(reason: string): object;
}

const current: Protocol = {
  read(text) {
    const message = parseMessage(text);
    switch (message.type) {
      case MessageType.ConnectionInit:
        return { type: 'init', params: message.payload ?? {} };
      case MessageType.Subscribe:
        return { type: 'start', id: message.id, request: message.payload };
      case MessageType.Complete:
        return { type: 'stop', id: message.id };
      case MessageType.Ping:
        return { type: 'ping' };
      case MessageType.Pong:
        return { type: 'pong' };
      default:
        throw new TypeError('Only a server sends this message.');
    }
  },
  isLenient: false,
  heartbeat: { type: 'pong' },
  next: (id, payload) => ({ id, type: 'next', payload }),
  error: (id, payload) => [{ id, type: 'error', payload }],
};

const legacy: Protocol = {
  read(text) {
    const { type, id, payload } = JSON.parse(text) as Record<string, unknown>;
    if (type === 'connection_init') return { type: 'init', params: isRecord(payload) ? payload : {} };
    if (type === 'connection_terminate' || type === 'connection_error') return { type: 'terminate' };
    if (typeof id !== 'string' && typeof id !== 'number') throw new TypeError('The message needs an id.');
    // Some clients number their operations, and must get the same number back.
    if (type === 'start') return { type: 'start', id: id as string, request: payload };
    if (type === 'stop') return { type: 'stop', id: id as string };
    throw new TypeError('The message has an unknown type.');
  },
  isLenient: true,
  heartbeat: { type: 'ka' },
  next: (id, payload) => ({ id, type: 'data', payload }),
  // Its own "error" message has room for one error only.
  error: (id, errors) => [
    { id, type: 'data', payload: { errors } },
    { id, type: 'complete' },
  ],
  refusal: (message) => ({ type: 'connection_error', payload: { message } }),
};

export const protocols: ReadonlyMap<string, Protocol> = new Map([
  ['graphql-transport-ws', current],
  // Despite the name, this one is spoken by the subscriptions-transport-ws package.
  ['graphql-ws', legacy],
]);
