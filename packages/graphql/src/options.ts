import type { AuthUser, Token } from '@tenonjs/contracts';
import { frameworkToken } from '@tenonjs/contracts/support';
import type { FormattedExecutionResult, GraphQLSchema } from 'graphql';
import type { Caller } from './context.js';
import type { GraphQLLimits } from './server/limits.js';

/** What an endpoint serves. */
export interface GraphQLDefinition {
  readonly schema: GraphQLSchema;
  /** The source of the top-level fields, for a schema from `buildSchema`. */
  readonly rootValue?: unknown;
  /** Gives fields to add to the resolvers' context. It runs inside `around`. */
  readonly context?: ((caller: Caller) => object | Promise<object>) | undefined;
  /** Wraps each operation, the start of each subscription, and each of its events. */
  readonly around?: (<R>(work: () => Promise<R>, caller: Caller) => Promise<R>) | undefined;
  /** Answers a subscription that came over HTTP. Call `results.return()` when the client stops reading. */
  readonly onSubscription?:
    | ((results: ResultStream, request: Request) => Response | Promise<Response>)
    | undefined;
}

/** Binding it gives an application its endpoint. The factory runs when the HTTP kernel is made. */
export const GraphQLDefinition: Token<GraphQLDefinition> = frameworkToken('GraphQLDefinition');

/** A subscription's results. `return()` ends it at once, even during a read. */
export interface ResultStream extends AsyncIterableIterator<FormattedExecutionResult> {
  return(): Promise<IteratorResult<FormattedExecutionResult>>;
}

export interface Credentials {
  /** The bearer token of the `Authorization` header, or of a socket's `connectionParams`. */
  readonly token: string | undefined;
  readonly request: Request;
  /** Undefined over HTTP. */
  readonly connectionParams: Readonly<Record<string, unknown>> | undefined;
}

/** The settings that an application keeps in its config. */
export interface GraphQLSettings {
  /** Lets in a caller who is not recognised. */
  readonly allowGuests?: boolean | undefined;
  /** Replaces the message of an error that was not meant for the client. */
  readonly maskErrors?: boolean | undefined;
  /** True by default. */
  readonly introspection?: boolean | undefined;
  readonly limits?: GraphQLLimits | undefined;
}

export interface GraphQLOptions extends GraphQLDefinition, GraphQLSettings {
  /** Gives the user, or undefined for a caller that it does not know. Without it every caller is a guest. */
  readonly authenticate?:
    | ((credentials: Credentials) => AuthUser | undefined | Promise<AuthUser | undefined>)
    | undefined;
  /** Other origins whose pages may open a socket with the user's cookies. `*` is any. */
  readonly origins?: readonly string[] | undefined;
  /** Gets every internal error, masked or not. By default they are printed on standard error. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

export const DEFINITION_OPTIONS = ['schema', 'rootValue', 'context', 'around', 'onSubscription'];
export const SETTINGS = ['allowGuests', 'maskErrors', 'introspection', 'limits'];
