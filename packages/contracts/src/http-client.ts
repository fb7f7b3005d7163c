import { frameworkToken, type Token } from './token.js';

/** What the outgoing client sends each attempt through. It is looked up for each call, so a fake can replace it. */
export type HttpTransport = (request: Request) => Promise<Response>;

export const HttpTransport: Token<HttpTransport> = frameworkToken('HttpTransport');

export interface OutgoingCall {
  readonly method: string;
  /** Without credentials or the query. */
  readonly url: string;
  /** Undefined when no answer came. */
  readonly status: number | undefined;
  readonly attempts: number;
  readonly milliseconds: number;
}

/** An outgoing call ended with no answer, or with a status from 500 up, after its last attempt. */
export class OutgoingRequestFailed {
  static readonly eventName = 'tenon.http.outgoing-request-failed';

  constructor(
    readonly call: OutgoingCall,
    readonly reason: 'timeout' | 'connection' | 'server-error',
    readonly error?: unknown,
  ) {}
}

export class OutgoingRequestSlow {
  static readonly eventName = 'tenon.http.outgoing-request-slow';

  constructor(
    readonly call: OutgoingCall,
    readonly thresholdMs: number,
  ) {}
}
