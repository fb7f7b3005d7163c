import type { ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { HttpError } from '../http-error.js';
import { PROBLEM_TYPE, problemFor } from '../response/problem.js';
import { statusTitle } from '../status-titles.js';

/** Time for the client to read the answer. Closing at once, with data unread, would reset the connection. */
const LINGER_MILLISECONDS = 1000;

/** Answers a request that Node's parser refused, so that this error is problem JSON like the others. */
export function answerClientError(error: NodeJS.ErrnoException, socket: Duplex): HttpError | undefined {
  if (socket.writableEnded) return undefined;
  // Node's own handler looks at the same field: nothing may be written into an answer that has begun.
  const current = (socket as { _httpMessage?: ServerResponse | null })._httpMessage;
  if (!socket.writable || current?.headersSent) {
    socket.destroy();
    return undefined;
  }
  const refusal = refusalFor(error.code);
  const { status, body } = problemFor(refusal, false) as { status: number; body: string };
  const head = [
    `HTTP/1.1 ${status} ${statusTitle(status)}`,
    `content-type: ${PROBLEM_TYPE}`,
    `content-length: ${Buffer.byteLength(body)}`,
    'connection: close',
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`);
  setTimeout(() => socket.destroy(), LINGER_MILLISECONDS).unref();
  return refusal;
}

export function refuseMissingHost(response: ServerResponse): HttpError {
  const refusal = new HttpError(400, 'The request has no Host header.');
  const { status, body } = problemFor(refusal, false);
  response.statusCode = status;
  response.setHeader('content-type', PROBLEM_TYPE).setHeader('connection', 'close').end(body);
  return refusal;
}

function refusalFor(code: string | undefined): HttpError {
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') return new HttpError(408, 'The headers arrived too slowly.');
  if (code === 'HPE_HEADER_OVERFLOW') return new HttpError(431, 'The URL and headers are too long.');
  return new HttpError(400, 'The request is not valid HTTP.');
}
