import { createServer, type Server, type ServerResponse } from 'node:http';
import { Server as NetServer, type Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Dispatcher } from '../dispatcher.js';
import type { Limits } from '../limits.js';
import { answerClientError, refuseMissingHost } from './client-error.js';
import { DeferredStarts } from './deferred-starts.js';
import { IdleConnections } from './idle-connections.js';
import { IncomingRequest } from './incoming-request.js';
import { NodeExchange, type ServerState } from './node-exchange.js';
import { asksForWebSocket, declineUpgrade, UpgradeExchange } from './upgrade-exchange.js';

/** Also how long an idle connection stays open at shutdown, for a request that is already on its way. */
const SWEEP_MILLISECONDS = 50;

/** How many connections the system queues for a listener with Node's default backlog. */
const MOST_QUEUED = 512;

/** After the deadline, how long the handlers that were cut off get to clean up. */
const UNWIND_MILLISECONDS = 500;

/** A Node server that knows which requests are still running, whether or not their clients are there. */
export class DrainingServer implements ServerState {
  readonly node: Server<typeof IncomingRequest>;
  readonly lingerMilliseconds: number;
  isClosing = false;
  readonly #dispatcher: Dispatcher;
  readonly #sockets = new Set<Socket>();
  readonly #idle = new IdleConnections();
  readonly #starts = new DeferredStarts((exchange) =>
    this.#dispatcher.dispatch(exchange, this.#onRequestEnd),
  );
  readonly #closingCallbacks = new Set<() => void>();
  #running = 0;
  #hasNewConnection = false;
  #closed: Promise<void> | undefined;
  /** Set from the start of the shutdown to its end. */
  #finishClosing: (() => void) | undefined;
  readonly #timers: NodeJS.Timeout[] = [];

  constructor(dispatcher: Dispatcher, limits: Limits) {
    this.#dispatcher = dispatcher;
    this.lingerMilliseconds = limits.bodyMilliseconds;
    this.node = createServer({
      IncomingMessage: IncomingRequest,
      headersTimeout: limits.headersMilliseconds,
      // Node's limit on a whole request would cut a large upload that is making progress.
      requestTimeout: 0,
      // Checked below, where the refusal can be problem JSON.
      requireHostHeader: false,
      // IdleConnections does this.
      keepAliveTimeout: 0,
      connectionsCheckingInterval: Math.min(limits.headersMilliseconds, 1000),
    })
      .on('request', (request, response) => this.#accept(request, response, false))
      .on('checkContinue', (request, response) => this.#accept(request, response, true))
      // An expectation that a server does not know may be ignored. Node's refusal is not problem JSON.
      .on('checkExpectation', (request, response) => this.#accept(request, response, false))
      .on('upgrade', (request, socket: Socket, head) => {
        this.#starts.startNow(socket);
        if (!asksForWebSocket(request)) return declineUpgrade(this.node, request, socket, head);
        this.#idle.forget(socket);
        this.#running++;
        dispatcher.dispatch(new UpgradeExchange(request, head, this), this.#onRequestEnd);
      })
      .on('clientError', (error, socket) => {
        this.#starts.startNow(socket);
        const refusal = answerClientError(error, socket);
        if (refusal) dispatcher.refused(refusal, (socket as Socket).remoteAddress);
      })
      .on('connection', (socket: Socket) => {
        if (this.#sockets.has(socket)) return;
        this.#hasNewConnection = true;
        // Reading the address makes Node keep it. A client that hangs up must not become nameless.
        if (socket.remoteAddress === undefined) return void socket.destroy();
        // Each pipelined request may listen for the socket's end, which is no leak.
        this.#sockets.add(socket.setMaxListeners(0));
        this.#idle.watch(socket);
        socket.prependListener('end', () => this.#starts.startNow(socket));
        socket.once('close', () => {
          this.#idle.forget(socket);
          this.#sockets.delete(socket);
          this.#finishIfDrained();
        });
      });
  }

  onClosing(callback: () => void): () => void {
    if (this.isClosing) callback();
    else this.#closingCallbacks.add(callback);
    return () => void this.#closingCallbacks.delete(callback);
  }

  /** A later call with a nearer deadline brings it forward. */
  close(deadlineMilliseconds: number): Promise<void> {
    if (this.#closed === undefined) {
      this.isClosing = true;
      this.#closed = new Promise((resolve) => (this.#finishClosing = resolve));
      void this.#acceptQueued().then(() => this.#stopListening());
      for (const callback of this.#closingCallbacks) callback();
    }
    if (this.#finishClosing) this.#timers.push(setTimeout(() => this.#cut(), deadlineMilliseconds));
    return this.#closed;
  }

  #accept(request: IncomingRequest, response: ServerResponse, owesContinue: boolean): void {
    if (request.headers.host === undefined && request.httpVersion === '1.1') {
      this.#dispatcher.refused(refuseMissingHost(response), request.socket.remoteAddress);
      return;
    }
    // A tracing hook that listens for data has set the body flowing, with no reader yet.
    if (request.readableFlowing) request.pause();
    this.#running++;
    this.#starts.add(request.socket, new NodeExchange(request, response, this, owesContinue));
  }

  readonly #onRequestEnd = (): void => {
    this.#running--;
    this.#finishIfDrained();
  };

  /**
   * Closing a listener resets the connections that are queued for it, whose clients have sent their requests
   * already. Node may take only one of them in each turn of the event loop.
   */
  async #acceptQueued(): Promise<void> {
    await nextTurn();
    for (let turn = 0; turn < MOST_QUEUED; turn++) {
      this.#hasNewConnection = false;
      await nextTurn();
      if (!this.#hasNewConnection) return;
    }
  }

  #stopListening(): void {
    if (!this.node.listening) return;
    // The HTTP server's own close() would also drop idle connections at once.
    NetServer.prototype.close.call(this.node);
    this.#timers.push(setInterval(() => void this.#closeIdleConnections(), SWEEP_MILLISECONDS));
    this.#finishIfDrained();
  }

  async #closeIdleConnections(): Promise<void> {
    // Timers run before sockets are read, so after a stall a connection with a request waiting would look idle.
    await nextTurn();
    this.node.closeIdleConnections();
    // Node does not count a connection as idle before its first request. Browsers open such spares.
    for (const socket of this.#sockets) if (socket.bytesRead === 0) socket.destroy();
  }

  #cut(): void {
    for (const socket of this.#sockets) socket.destroy();
    this.#timers.push(setTimeout(() => this.#finish(), UNWIND_MILLISECONDS));
    this.#stopListening();
  }

  #finishIfDrained(): void {
    if (!this.#finishClosing || this.node.listening) return;
    if (this.#running === 0 && this.#sockets.size === 0) this.#finish();
  }

  #finish(): void {
    for (const timer of this.#timers) clearTimeout(timer);
    this.#idle.close();
    // Stops the timer with which Node checks for slow headers.
    this.node.close();
    this.#finishClosing?.();
    this.#finishClosing = undefined;
  }
}
