import { setImmediate } from 'node:timers';
import type { Exchange } from './exchange.js';

/**
 * Starts a request once this turn of the event loop has read its other sockets. Parsing them all and then
 * answering them all keeps each kind of code in the processor's caches, and a short body is in by then.
 */
export class DeferredStarts {
  readonly #start: (exchange: Exchange) => void;
  readonly #waiting = new Map<object, Exchange>();

  constructor(start: (exchange: Exchange) => void) {
    this.#start = start;
  }

  /** One request waits for each socket. With more, a pipelining client would get past Node's limit on unsent answers. */
  add(socket: object, exchange: Exchange): void {
    this.startNow(socket);
    this.#waiting.set(socket, exchange);
    // One callback for all would give each request the async context of the first, and so its trace.
    setImmediate(this.startNow, socket);
  }

  /** Call this before anything else that came on the socket is handled. */
  readonly startNow = (socket: object): void => {
    const exchange = this.#waiting.get(socket);
    if (exchange === undefined) return;
    this.#waiting.delete(socket);
    this.#start(exchange);
  };
}
