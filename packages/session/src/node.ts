import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { Session } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Sessions } from './create-sessions.js';

/** What Express adds to a request, and what this middleware does. */
interface NodeRequest extends IncomingMessage {
  session?: Session;
  body?: unknown;
  secure?: boolean;
}

type Next = (error?: unknown) => void;

/** For Express and `node:http`: sets `req.session`, checks CSRF, and saves before the answer starts. */
export function sessionMiddleware(
  sessions: Sessions,
  options: { csrf?: boolean | undefined } = {},
): (request: IncomingMessage, response: ServerResponse, next: Next) => void {
  refuseUnknownOptions('sessionMiddleware()', options, ['csrf']);

  async function prepare(request: NodeRequest, response: ServerResponse, next: Next): Promise<void> {
    const session = (request.session = await sessions.start(request.headers.cookie));
    const https = request.secure ?? 'encrypted' in request.socket;
    response.setHeader('Cache-Control', 'private, no-cache');
    holdAnswer(response, next, () => sessions.commit(session, { https }));
    if (options.csrf === false) return;
    await sessions.verifyCsrf(session, {
      method: request.method ?? 'GET',
      url: `${https ? 'https' : 'http'}://${request.headers.host}`,
      header: (name) => request.headers[name]?.toString(),
      peekField: (name) => (request.body as Record<string, unknown> | undefined)?.[name],
    });
  }

  return (request, response, next) => void prepare(request, response, next).then(() => next(), next);
}

/**
 * Queues whatever would send the headers until `save` has given the cookie. If it fails, `fail` answers instead.
 * Meanwhile the answer counts as sent: a handler that goes on must not change it, or write past its end.
 */
function holdAnswer(response: ServerResponse, fail: Next, save: () => Promise<string | undefined>): void {
  const queued: (() => unknown)[] = [];
  let state: 'waiting' | 'saving' | 'released' = 'waiting';
  let owesDrain = false;
  let isEnded = false;

  const release = async (): Promise<void> => {
    const { statusCode, statusMessage } = response;
    state = 'saving';
    Object.defineProperty(response, 'headersSent', { value: true, configurable: true });
    const cookie = await save().finally(() => {
      state = 'released';
      Reflect.deleteProperty(response, 'headersSent');
    });
    Object.assign(response, { statusCode, statusMessage });
    if (cookie) response.appendHeader('Set-Cookie', cookie);
    for (const call of queued) call();
    if (owesDrain && !response.writableNeedDrain) response.emit('drain');
  };
  const abandon = (error: unknown): void => {
    if (!response.headersSent) for (const name of response.getHeaderNames()) response.removeHeader(name);
    fail(error);
  };

  // The wrappers stay in place, since later middleware may have wrapped them in turn.
  const wrap = (
    method: keyof ServerResponse,
    instead: (args: unknown[], call: () => unknown) => unknown,
  ): void => {
    const original = (response[method] as (...args: unknown[]) => unknown).bind(response);
    const wrapper = (...args: unknown[]): unknown =>
      state === 'released' ? original(...args) : instead(args, () => original(...args));
    Object.assign(response, { [method]: wrapper });
  };
  for (const method of ['setHeader', 'appendHeader', 'removeHeader'] as const) {
    wrap(method, (_, call) => (state === 'waiting' ? call() : response));
  }
  for (const method of ['writeHead', 'flushHeaders', 'write', 'end'] as const) {
    wrap(method, (args, call) => {
      // Headers that are given here would replace the cookie, so they are set ahead of it.
      if (method === 'writeHead' && typeof args.at(-1) === 'object') setHeaders(response, args.pop());
      if (!isEnded && (method !== 'writeHead' || state === 'waiting')) queued.push(call);
      isEnded ||= method === 'end';
      if (state === 'waiting') release().catch(abandon);
      if (method !== 'write') return response;
      owesDrain = true;
      return false;
    });
  }
}

/** Takes an object, or a flat list of names and values. */
function setHeaders(response: ServerResponse, headers: unknown): void {
  if (Array.isArray(headers)) {
    for (let at = 0; at < headers.length; at += 2) response.removeHeader(headers[at] as string);
    for (let at = 0; at < headers.length; at += 2)
      response.appendHeader(headers[at] as string, headers[at + 1] as string);
    return;
  }
  for (const [name, value] of Object.entries((headers ?? {}) as OutgoingHttpHeaders)) {
    if (value !== undefined) response.setHeader(name, value);
  }
}
