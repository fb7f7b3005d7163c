import { TenonError } from '@tenonjs/contracts';
import type { Dispatcher } from '../dispatcher.js';
import type { HeaderRecord } from '../response/headers.js';
import type { ReplyBody } from '../response/reply.js';
import type { ResponseStream } from '../response/response-stream.js';
import { requestAborted, type BodyFlow, type BodySink, type Exchange } from './exchange.js';

/** Reading ahead lets a small streamed answer end, and its scope close, even if nobody reads it. */
const READ_AHEAD_BYTES = 64 * 1024;

/** Resolves once the request's scope is closed, or, for a streamed answer, once it has headers. */
export function fetchThrough(dispatcher: Dispatcher, request: Request): Promise<Response> {
  return new Promise((resolve, reject) => {
    const exchange = new WebExchange(request, resolve);
    dispatcher.dispatch(exchange, () => exchange.finish(reject));
  });
}

class WebExchange implements Exchange {
  readonly method: string;
  readonly target: string;
  readonly remoteAddress: undefined;
  readonly #request: Request;
  readonly #deliver: (response: Response) => void;
  #response: Response | undefined;
  /** Set while the caller may still read a streamed answer. */
  #output: ReadableStreamDefaultController<Uint8Array> | undefined;
  #failure: { error: unknown } | undefined;
  #releaseBody: (() => void) | undefined;

  constructor(request: Request, deliver: (response: Response) => void) {
    this.method = request.method;
    this.target = request.url;
    this.#request = request;
    this.#deliver = deliver;
  }

  get signal(): AbortSignal {
    return this.#request.signal;
  }

  header(name: string): string | undefined {
    return this.#request.headers.get(name) ?? undefined;
  }

  headerNames(): Iterable<string> {
    return this.#request.headers.keys();
  }

  openBody(sink: BodySink): BodyFlow {
    const { body, bodyUsed, signal } = this.#request;
    if (bodyUsed) {
      throw new TenonError('E_BODY_CONSUMED', "The request's body was read before it reached the kernel.", {
        hint: 'Pass request.clone() to whatever reads it first.',
      });
    }
    const reader = body?.getReader() as ReadableStreamDefaultReader<Uint8Array> | undefined;
    let isOpen = true;
    let isReading = false;
    const close = (): void => {
      isOpen = false;
      signal.removeEventListener('abort', onAbort);
      // Cancelling could make the host server drop the connection before the answer is out.
      reader?.releaseLock();
    };
    const end = (error?: Error): void => {
      if (!isOpen) return;
      close();
      sink.end(error);
    };
    const onAbort = (): void => end(requestAborted(signal.reason));
    const read = async (): Promise<void> => {
      isReading = true;
      for (let wantsMore = true; wantsMore && isOpen;) {
        const chunk = (await reader?.read())?.value;
        if (chunk === undefined) end();
        else if (isOpen) wantsMore = sink.data(chunk);
      }
      isReading = false;
    };
    signal.addEventListener('abort', onAbort);
    this.#releaseBody = () => end(requestAborted());
    return {
      resume() {
        if (signal.aborted) onAbort();
        else if (!isReading) read().catch((cause: unknown) => end(requestAborted(cause)));
      },
      close,
    };
  }

  send(status: number, record: HeaderRecord, body: ReplyBody): Promise<void> | undefined {
    const headers = new Headers();
    for (const name in record) for (const value of [record[name] ?? []].flat()) headers.append(name, value);
    if (typeof body !== 'object') {
      this.#response = new Response(body, { status, headers });
      return undefined;
    }
    const relaying = new Promise<void>((resolve, reject) => {
      this.#response = new Response(this.#relay(body, resolve, reject), { status, headers });
      this.#deliver(this.#response);
    });
    // A stream that is waiting for the request's body could not be cancelled until that arrived.
    return relaying.finally(() => this.#releaseBody?.());
  }

  abort(error: unknown): void {
    this.#failure = { error };
  }

  /** The caller sees the end of the answer only now, after the scope has closed. */
  finish(reject: (error: unknown) => void): void {
    this.#releaseBody?.();
    if (this.#failure) this.#output?.error(this.#failure.error);
    else this.#output?.close();
    if (this.#response) this.#deliver(this.#response);
    else reject(this.#failure?.error);
  }

  #relay(body: ResponseStream, end: () => void, fail: (error: unknown) => void): ReadableStream<Uint8Array> {
    const { signal } = this.#request;
    const onAbort = (): void => {
      this.abort(signal.reason);
      end();
    };
    if (signal.aborted) onAbort();
    else signal.addEventListener('abort', onAbort, { once: true });
    return new ReadableStream<Uint8Array>(
      {
        start: (output) => {
          this.#output = output;
        },
        pull: (output) =>
          body.read().then((chunk) => (chunk && this.#output ? output.enqueue(chunk) : end()), fail),
        cancel: () => {
          this.#output = undefined;
          end();
        },
      },
      new ByteLengthQueuingStrategy({ highWaterMark: READ_AHEAD_BYTES }),
    );
  }
}
