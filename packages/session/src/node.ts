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
    holdAnswer(response, next, async () => {
      const cookie = await sessions.commit(session, { https });
      if (cookie) response.appendHeader('Set-Cookie', cookie);
    });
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

/** Queues whatever would send the headers until `save` is done. If it fails, `fail` answers instead. */
function holdAnswer(response: ServerResponse, fail: Next, save: () => Promise<void>): void {
  const queued: (() => unknown)[] = [];
  let state: 'waiting' | 'saving' | 'released' = 'waiting';
  let owesDrain = false;

  const release = async (): Promise<void> => {
    state = 'saving';
    await save().finally(() => (state = 'released'));
    for (const call of queued) call();
    if (owesDrain && !response.writableNeedDrain) response.emit('drain');
  };
  const abandon = (error: unknown): void => {
    if (!response.headersSent) for (const name of response.getHeaderNames()) response.removeHeader(name);
    fail(error);
  };

  // The wrappers stay in place, since later middleware may have wrapped them in turn.
  for (const method of ['writeHead', 'flushHeaders', 'write', 'end'] as const) {
    const original = (response[method] as (...args: unknown[]) => unknown).bind(response);
    const held = (...args: unknown[]): unknown => {
      if (state === 'released') return original(...args);
      // Headers that are given here would replace the cookie, so they are set ahead of it.
      if (method === 'writeHead' && typeof args.at(-1) === 'object') setHeaders(response, args.pop());
      queued.push(() => original(...args));
      if (state === 'waiting') release().catch(abandon);
      if (method !== 'write') return response;
      owesDrain = true;
      return false;
    };
    Object.assign(response, { [method]: held });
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
