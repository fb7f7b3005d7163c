import type { ResponsePreview } from '@tenonjs/contracts';
import { addHeader, addsUp, mergeHeader, type HeaderRecord } from './headers.js';
import { readerOf, readerOfBytes } from './iterator-reader.js';
import { assertStatus, htmlReply, invalidResponse, jsonReply, Reply } from './reply.js';
import { ResponseStream, type ChunkReader } from './response-stream.js';

/** They describe a body that an error has replaced. */
const CONTENT_HEADER = /^(?:content-(?:type|length|encoding|disposition|language|range)|etag|last-modified)$/;

/** Collects the headers of one request's answer, and turns what a handler returns into a reply. */
export class ResponseDraft {
  readonly #headers: HeaderRecord;
  /** The replies that have a stream or headers of their own, whether or not they end up being sent. */
  #adopted: Reply[] | undefined;

  constructor(base: HeaderRecord, requestId: string) {
    // Not a spread: in Node 20, adding to a spread copy costs twenty times as much.
    this.#headers = Object.assign({}, base);
    this.#headers['x-request-id'] = requestId;
  }

  has(lowerCaseName: string): boolean {
    return this.#headers[lowerCaseName] !== undefined;
  }

  /** For headers that were checked when the kernel was made. */
  setChecked(headers: HeaderRecord): void {
    Object.assign(this.#headers, headers);
  }

  track(reply: Reply): Reply {
    (this.#adopted ??= []).push(reply);
    return reply;
  }

  setHeader(name: string, value: string): void {
    const key = addHeader(this.#headers, name, value);
    // The later word wins: a `Response` overrides what was set before it, but not what is set after.
    if (this.#adopted && !addsUp(key)) for (const { headers } of this.#adopted) delete headers?.[key];
  }

  replyFor(value: unknown): Reply | Promise<Reply> {
    if (value instanceof Reply) return value;
    if (value === undefined) return new Reply(204, undefined);
    if (typeof value === 'string') return new Reply(200, value, 'text/plain; charset=utf-8');
    if (typeof value === 'object' && value !== null) {
      // Naming the global `Response` would load Node's fetch, and would miss another copy of the class.
      const kind = (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
      if (kind === 'Response') return this.#adopt(value as Response);
      if (kind === 'View')
        return (value as { render(): Promise<string> }).render().then((page) => htmlReply(page, 200));
      if (value instanceof Error) throw value;
      if (kind === 'ReadableStream') return this.#binary((value as ReadableStream).getReader());
      if (Symbol.asyncIterator in value) return this.#binary(readerOf(value as AsyncIterable<unknown>));
      // As JSON these would be `{}`.
      if (kind === 'Map' || kind === 'Set') throw invalidResponse(`a ${kind}`);
      if (ArrayBuffer.isView(value)) return this.#binary(readerOfBytes(value), value.byteLength);
      if (kind === 'ArrayBuffer') return this.replyFor(new Uint8Array(value as ArrayBuffer));
      if (kind === 'Blob' || kind === 'File') return this.#adopt(new Response(value as Blob));
    }
    return jsonReply(value, 200);
  }

  forgetContentHeaders(): void {
    for (const name in this.#headers) if (CONTENT_HEADER.test(name)) delete this.#headers[name];
  }

  preview(reply: Reply): ResponsePreview {
    const text = typeof reply.body === 'string' ? reply.body : undefined;
    const headers = this.headersFor(reply, { ...this.#headers });
    return { headers, text, isStream: typeof reply.body === 'object' };
  }

  headersFor(reply: Reply, headers: HeaderRecord = this.#headers): HeaderRecord {
    for (const name in reply.headers) mergeHeader(headers, name, reply.headers[name] as string | string[]);
    if (reply.contentType !== undefined) headers['content-type'] ??= reply.contentType;
    // The transport frames the body, and a length that is wrong would corrupt the next answer on its connection.
    if (headers['transfer-encoding'] !== undefined) delete headers['transfer-encoding'];
    if (typeof reply.body === 'string') headers['content-length'] = String(Buffer.byteLength(reply.body));
    else if (reply.status === 204) delete headers['content-length'];
    return headers;
  }

  /** Gives up the headers that describe a reply's body, to code that may put another body in its place. */
  handOver(reply: Reply): HeaderRecord {
    const given: HeaderRecord = {};
    for (const [name, value] of Object.entries(this.headersFor(reply))) {
      if (name === 'cache-control' || CONTENT_HEADER.test(name)) given[name] = value;
    }
    this.forgetContentHeaders();
    return given;
  }

  /** Cancels the streams that were not sent to their end, so that their files and cursors close. */
  releaseStreams(): Promise<unknown> | undefined {
    if (this.#adopted === undefined) return undefined;
    return Promise.all(this.#adopted.map(async ({ body }) => (body as ResponseStream | undefined)?.cancel()));
  }

  #binary(reader: ChunkReader, length?: number): Reply {
    const headers = length === undefined ? undefined : { 'content-length': String(length) };
    return this.track(new Reply(200, new ResponseStream(reader), 'application/octet-stream', headers));
  }

  #adopt(response: Response): Reply {
    assertStatus(response.status);
    if (response.bodyUsed || response.body?.locked) throw invalidResponse('a Response that was already read');
    const headers: HeaderRecord = {};
    const reply = new Reply(
      response.status,
      response.body ? new ResponseStream(response.body.getReader()) : undefined,
      undefined,
      headers,
    );
    this.track(reply);
    for (const [name, value] of response.headers) addHeader(headers, name, value);
    if (response.type !== 'default') {
      // It came from fetch(), which has unpacked the body but kept the headers of the other connection.
      if (headers['content-encoding'] !== undefined) delete headers['content-length'];
      for (const name of ['content-encoding', 'connection', 'keep-alive']) delete headers[name];
    }
    return reply;
  }
}
