import type { AuthUser } from '@tenonjs/contracts';

/** Who is asking. */
export interface Caller {
  /** Undefined for a guest. */
  readonly user: AuthUser | undefined;
  /** The HTTP request, or a socket's handshake. Undefined in `execute()`. */
  readonly request: Request | undefined;
}

/**
 * The third argument of every resolver. There is a new one for each operation, and for each event of a
 * subscription. Declare the fields that the `context` option adds by declaration merging.
 */
export interface GraphQLContext extends Caller {
  /** Aborts when the client leaves or ends the subscription. */
  readonly signal: AbortSignal;
}
