import { HttpError } from '../http-error.js';
import type { HeaderRecord } from '../response/headers.js';
import type { ReplyBody, Upgrade } from '../response/reply.js';

export interface BodySink {
  /** Return false to get no more until the next `resume()`. */
  data(chunk: Uint8Array): boolean;
  /** Called at most once, with an error when the body was cut off. */
  end(error?: Error): void;
}

export interface BodyFlow {
  /** Nothing is delivered before the first call. */
  resume(): void;
  /** Stops delivering. The answer can still be sent. */
  close(): void;
}

export interface UpgradeObserver {
  answered(status: number): void;
  failed(error: unknown): void;
}

/** One request and its answer on some transport. Limits, routing and errors live above it. */
export interface Exchange {
  readonly method: string;
  /** A path with its query, or a whole URL. */
  readonly target: string;
  /** The other end of the socket, which may be a proxy. */
  readonly remoteAddress: string | undefined;
  /** Aborts when the client leaves early, and for an event stream when the server begins to close. */
  readonly signal: AbortSignal;
  header(lowerCaseName: string): string | undefined;
  headerNames(): Iterable<string>;
  openBody(sink: BodySink): BodyFlow;
  /** Gives a promise only for a stream. It resolves at the end or when the client leaves. */
  send(status: number, headers: HeaderRecord, body: ReplyBody): Promise<void> | undefined;
  /** Shows the client that an answer which failed half-way is not whole. */
  abort(error: unknown): void;
  /** Only a WebSocket handshake on a socket has it. It resolves when the socket has closed. */
  upgrade?(headers: HeaderRecord, upgrade: Upgrade, observer: UpgradeObserver): Promise<void>;
}

export function requestAborted(cause?: unknown): HttpError {
  return new HttpError(400, 'The request ended before its body did.', { code: 'E_REQUEST_ABORTED', cause });
}
