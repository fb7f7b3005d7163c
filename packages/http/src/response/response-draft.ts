import { addHeader, addsUp, mergeHeader, type HeaderRecord } from './headers.js';
import { assertStatus, invalidResponse, jsonReply, Reply } from './reply.js';
import { ResponseStream } from './response-stream.js';

/** They describe a body that an error has replaced. */
const CONTENT_HEADER = /^(?:content-(?:type|length|encoding|disposition|language|range)|etag|last-modified)$/;

/** Collects the headers of one request's answer, and turns what a handler returns into a reply. */
export class ResponseDraft {
  readonly #headers: HeaderRecord;
  /** The replies made from a `Response`, whether or not they end up being sent. */
  #adopted: Reply[] | undefined;

  constructor(requestId: string) {
    this.#headers = { 'x-request-id': requestId };
  }

  setHeader(name: string, value: string): void {
    const key = addHeader(this.#headers, name, value);
    // The later word wins: a `Response` overrides what was set before it, but not what is set after.
    if (this.#adopted && !addsUp(key)) for (const { headers } of this.#adopted) delete headers?.[key];
  }

  replyFor(value: unknown): Reply {
    if (value instanceof Reply) return value;
    if (value === undefined) return new Reply(204, undefined);
    if (typeof value === 'string') return new Reply(200, value, 'text/plain; charset=utf-8');
    if (typeof value === 'object' && value !== null) {
      // Naming the global `Response` would load Node's fetch, and would miss another copy of the class.
      const kind = (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
      if (kind === 'Response') return this.#adopt(value as Response);
      if (value instanceof Error) throw value;
      // As JSON these would be `{}`, or the inner workings of a stream.
      if (Symbol.asyncIterator in value) throw invalidResponse('a bare stream');
      if (kind === 'Map' || kind === 'Set') throw invalidResponse(`a ${kind}`);
      if (ArrayBuffer.isView(value) || kind === 'ArrayBuffer' || kind === 'Blob' || kind === 'File') {
        throw invalidResponse('bare bytes');
      }
    }
    return jsonReply(value, 200);
  }

  forgetContentHeaders(): void {
    for (const name in this.#headers) if (CONTENT_HEADER.test(name)) delete this.#headers[name];
  }

  headersFor(reply: Reply): HeaderRecord {
    const headers = this.#headers;
    for (const name in reply.headers) mergeHeader(headers, name, reply.headers[name] as string | string[]);
    if (reply.contentType !== undefined) headers['content-type'] ??= reply.contentType;
    // The transport frames the body, and a length that is wrong would corrupt the next answer on its connection.
    if (headers['transfer-encoding'] !== undefined) delete headers['transfer-encoding'];
    if (typeof reply.body === 'string') headers['content-length'] = String(Buffer.byteLength(reply.body));
    else if (reply.status === 204) delete headers['content-length'];
    return headers;
  }

  /** Cancels the streams that were not sent to their end, so that their files and cursors close. */
  releaseStreams(): Promise<unknown> | undefined {
    if (this.#adopted === undefined) return undefined;
    return Promise.all(this.#adopted.map(async ({ body }) => (body as ResponseStream | undefined)?.cancel()));
  }

  #adopt(response: Response): Reply {
    assertStatus(response.status);
    if (response.bodyUsed || response.body?.locked) throw invalidResponse('a Response that was already read');
    const headers: HeaderRecord = {};
    const reply = new Reply(
      response.status,
      response.body ? new ResponseStream(response.body) : undefined,
      undefined,
      headers,
    );
    (this.#adopted ??= []).push(reply);
    for (const [name, value] of response.headers) addHeader(headers, name, value);
    if (response.type !== 'default') {
      // It came from fetch(), which has unpacked the body but kept the headers of the other connection.
      if (headers['content-encoding'] !== undefined) delete headers['content-length'];
      for (const name of ['content-encoding', 'connection', 'keep-alive']) delete headers[name];
    }
    return reply;
  }
}
