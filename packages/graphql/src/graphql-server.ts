import type { AuthUser, Token, WebSocketEndpoint } from '@tenonjs/contracts';
import { frameworkToken } from '@tenonjs/contracts/support';
import type { FormattedExecutionResult } from 'graphql';
import type { OperationRequest } from './server/operation-request.js';

export interface GraphQLServer extends AsyncDisposable {
  /** Answers GET and POST at whatever path it is mounted. It can be passed on as a plain function. */
  readonly fetch: (request: Request) => Promise<Response>;
  /** Serves a socket in either protocol. */
  readonly webSocket: WebSocketEndpoint & { readonly protocols: readonly string[] };
  /** Runs a query or a mutation with no transport and no `authenticate`. Failures are in the result. */
  readonly execute: (
    request: string | OperationRequest,
    options?: { user?: AuthUser | undefined },
  ) => Promise<FormattedExecutionResult>;
  /** Ends every subscription and closes every socket. */
  close(): Promise<void>;
}

/** Use `makeAsync`, or inject it. */
export const GraphQLServer: Token<GraphQLServer> = frameworkToken('GraphQLServer');
