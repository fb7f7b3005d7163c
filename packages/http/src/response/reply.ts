import { TenonError, type HttpResponse, type WebSocketConnection } from '@tenonjs/contracts';
import type { AmbientContext } from '@tenonjs/contracts/context';
import type { Limits } from '../limits.js';
import type { HeaderRecord } from './headers.js';
import type { ResponseStream } from './response-stream.js';

export type ReplyBody = string | ResponseStream | undefined;

/** An answer as plain data. A web `Response` costs several times more, so one is built only for `fetch`. */
export class Reply implements HttpResponse {
  readonly status: number;
  readonly body: ReplyBody;
  /** Used unless a header says otherwise. */
  readonly contentType: string | undefined;
  readonly headers: HeaderRecord | undefined;

  constructor(status: number, body: ReplyBody, contentType?: string, headers?: HeaderRecord) {
    this.status = status;
    this.body = body;
    this.contentType = contentType;
    this.headers = headers;
  }
}

/** Status 101: the transport completes a WebSocket handshake, and hands the socket to `connect`. */
export class Upgrade extends Reply {
  constructor(
    readonly protocols: readonly string[],
    readonly connect: (socket: WebSocketConnection) => unknown,
    /** As the middleware left it. */
    readonly context: AmbientContext,
    readonly limits: Limits,
  ) {
    super(101, undefined);
  }
}

export const HTML_TYPE = 'text/html; charset=utf-8';

export function jsonReply(data: unknown, status: number): Reply {
  assertStatus(status);
  if (hasNoBody(status)) return new Reply(status, undefined);
  const text = JSON.stringify(data ?? null) as string | undefined;
  if (text === undefined) throw invalidResponse(`a ${typeof data}`);
  return new Reply(status, text, 'application/json');
}

export function htmlReply(page: string, status: number): Reply {
  assertStatus(status);
  if (typeof page !== 'string') throw invalidResponse('a page that is not text');
  return hasNoBody(status) ? new Reply(status, undefined) : new Reply(status, page, HTML_TYPE);
}

function hasNoBody(status: number): boolean {
  return status === 204 || status === 205 || status === 304;
}

export function assertStatus(status: number): void {
  if (Number.isInteger(status) && status >= 200 && status <= 599) return;
  throw new TenonError('E_STATUS_INVALID', `${String(status)} is not a status to answer with.`, {
    hint: 'Give a whole number from 200 to 599.',
  });
}

export function invalidResponse(what: string): TenonError {
  return new TenonError('E_RESPONSE_INVALID', `A request cannot be answered with ${what}.`, {
    hint: 'Return data, text, bytes, a stream of bytes or text, or a fresh Response.',
  });
}
