import type { IncomingMessage, ServerResponse } from 'node:http';
import type { HeaderRecord } from '../response/headers.js';
import type { ReplyBody } from '../response/reply.js';
import type { ResponseStream } from '../response/response-stream.js';
import { requestAborted, type BodyFlow, type BodySink, type Exchange } from './exchange.js';
import { KEEP_ALIVE } from './idle-connections.js';

export interface ServerState {
  readonly isClosing: boolean;
  /** How long the rest of an unread body is taken in and thrown away. */
  readonly lingerMilliseconds: number;
  /** Calls back when the shutdown begins, or now if it has. Returns a function that withdraws the callback. */
  onClosing(callback: () => void): () => void;
}

/** A longer body may not fit the socket's buffer. */
const SMALL_BODY_LENGTH = 4096;

export class NodeExchange implements Exchange {
  readonly method: string;
  readonly target: string;
  readonly #request: IncomingMessage;
  readonly #response: ServerResponse;
  readonly #server: ServerState;
  #owesContinue: boolean;
  #isAnswered = false;
  #leaving: AbortController | undefined;
  #releaseBody: (() => void) | undefined;

  constructor(
    request: IncomingMessage,
    response: ServerResponse,
    server: ServerState,
    owesContinue: boolean,
  ) {
    this.method = request.method as string;
    this.target = request.url as string;
    this.#request = request;
    this.#response = response;
    this.#server = server;
    this.#owesContinue = owesContinue;
  }

  get remoteAddress(): string | undefined {
    return this.#request.socket.remoteAddress;
  }

  get signal(): AbortSignal {
    return this.#departure.signal;
  }

  get #departure(): AbortController {
    if (this.#leaving) return this.#leaving;
    const leaving = (this.#leaving = new AbortController());
    const { socket } = this.#request;
    const abort = (): void => leaving.abort(requestAborted());
    if (socket.destroyed) abort();
    else if (!this.#response.writableEnded) {
      socket.once('close', abort);
      this.#response.once('finish', () => socket.off('close', abort));
    }
    return leaving;
  }

  header(name: string): string | undefined {
    const value = this.#request.headers[name];
    return typeof value === 'string' ? value : Array.isArray(value) ? value.join(', ') : undefined;
  }

  headerNames(): Iterable<string> {
    return Object.keys(this.#request.headers);
  }

  openBody(sink: BodySink): BodyFlow {
    if (this.#isBodyLost) return { resume: () => sink.end(this.#cutOffError()), close() {} };
    this.#inviteBody();
    return this.#request.complete ? this.#openArrivedBody(sink) : this.#openArrivingBody(sink);
  }

  get #isBodyLost(): boolean {
    const request = this.#request;
    // Once the answer is out, the body is being thrown away and a reader would get a part of it.
    if (this.#isAnswered) return true;
    // An empty body that a hook listens to ends, and so is destroyed, with nothing lost.
    return request.destroyed && (request.socket.destroyed || request.readableDidRead);
  }

  /** It waits whole in the request's buffer, so it needs no events. */
  #openArrivedBody(sink: BodySink): BodyFlow {
    let isOpen = true;
    const resume = (): void => {
      if (!isOpen) return;
      const request = this.#request;
      const error = this.#isBodyLost ? this.#cutOffError() : undefined;
      while (!error && isOpen && request.readableLength > 0) sink.data(request.read() as Buffer);
      if (!isOpen) return;
      isOpen = false;
      sink.end(error);
    };
    return { resume, close: () => void (isOpen = false) };
  }

  #openArrivingBody(sink: BodySink): BodyFlow {
    const request = this.#request;
    const onData = (chunk: Buffer): void => {
      if (!sink.data(chunk)) request.pause();
    };
    let isOpen = true;
    const close = (): void => {
      if (!isOpen) return;
      isOpen = false;
      this.#releaseBody = undefined;
      if (!request.readableEnded) request.pause().off('data', onData);
    };
    const onEnd = (): void => {
      if (!isOpen) return;
      close();
      sink.end();
    };
    const onCutOff = (): void => {
      if (!isOpen) return;
      close();
      sink.end(this.#cutOffError());
    };
    this.#releaseBody = onCutOff;
    request.pause().on('data', onData).on('end', onEnd).on('close', onCutOff);
    return { resume: () => void request.resume(), close };
  }

  #cutOffError(): Error {
    return requestAborted(this.#request.errored ?? undefined);
  }

  send(status: number, headers: HeaderRecord, body: ReplyBody): Promise<void> | undefined {
    const response = this.#response;
    if (this.#server.isClosing || status === 408) headers.connection = 'close';
    if (response.shouldKeepAlive && headers.connection === undefined) headers['keep-alive'] ??= KEEP_ALIVE;
    if (typeof body === 'object') return this.#sendStream(status, headers, body);
    this.#stopReading();
    // Node may give a closed socket to a pipelined answer out of turn, and would crash when that one finished.
    if (this.#request.socket.destroyed) return undefined;
    if (body === undefined && this.method !== 'HEAD' && status !== 204 && status !== 304) {
      headers['content-length'] = '0';
    }
    response.writeHead(status, headers);
    if (status !== 408) this.#discardUnreadBody();
    if (!body) response.end();
    else if (body.length > SMALL_BODY_LENGTH) {
      // At shutdown Node takes an ended response for an idle connection, even with data left to send.
      response.write(body, () => response.end());
    } else {
      // One plain write. `end(body)` adds an empty chunk, and two chunks take Node's slower path.
      response.cork();
      response.write(body);
      response.uncork();
      response.end();
    }
    return undefined;
  }

  abort(): void {
    this.#response.destroy();
  }

  async #sendStream(status: number, headers: HeaderRecord, body: ResponseStream): Promise<void> {
    const response = this.#response;
    const { socket } = this.#request;
    // The stream may go on to read the request, and 100 Continue cannot follow the headers.
    if (status < 300) this.#inviteBody();
    this.#owesContinue = false;
    response.strictContentLength = true;
    response.writeHead(status, headers).flushHeaders();
    let wake = (): void => {};
    const onClose = (): void => {
      void body.cancel();
      wake();
    };
    // A client that is not reading would keep the write below waiting for ever. The next read throws.
    let hasFailed = false;
    body.onFailure(() => {
      hasFailed = true;
      wake();
    });
    // The socket's event, because a pipelined response that is still queued gets none.
    socket.on('close', onClose);
    const withdraw = String(headers['content-type']).startsWith('text/event-stream')
      ? this.#server.onClosing(() => this.#departure.abort())
      : undefined;
    try {
      while (!socket.destroyed) {
        const chunk = await body.read();
        if (socket.destroyed) return;
        await new Promise<void>((resolve) => {
          wake = resolve;
          const hasRoom = response.write(chunk ?? '', () => resolve());
          if (hasFailed || (hasRoom && chunk !== undefined)) resolve();
        });
        if (chunk === undefined) break;
      }
    } finally {
      socket.off('close', onClose);
      withdraw?.();
      this.#stopReading();
    }
    if (socket.destroyed) return;
    this.#discardUnreadBody();
    response.end();
  }

  /** A client that sent `Expect: 100-continue` is asked for its body only when someone reads it. */
  #inviteBody(): void {
    if (this.#owesContinue) this.#response.writeContinue();
    this.#owesContinue = false;
  }

  #stopReading(): void {
    this.#isAnswered = true;
    this.#releaseBody?.();
  }

  /** Closing a socket that has data unread resets it, and the client loses the answer. So read on, for a while. */
  #discardUnreadBody(): void {
    const request = this.#request;
    const { headers, socket } = request;
    if (request.destroyed) return;
    if (request.complete) return void request.resume();
    if (headers['transfer-encoding'] === undefined && (headers['content-length'] ?? '0') === '0') return;
    // Node calls this after a connection's last answer. Until the body is in, close only our own half.
    socket.destroySoon = () => void socket.end();
    const timer = setTimeout(() => socket.destroy(), this.#server.lingerMilliseconds).unref();
    const onClose = (): void => clearTimeout(timer);
    socket.once('close', onClose);
    request.resume().once('end', () => {
      clearTimeout(timer);
      Reflect.deleteProperty(socket.off('close', onClose), 'destroySoon');
      if (socket.writableEnded) socket.destroySoon();
    });
  }
}
