import { AsyncResource } from 'node:async_hooks';
import { setImmediate } from 'node:timers';
import type { Exchange } from './exchange.js';

/**
 * Starts a request once this turn of the event loop has read its other sockets. Parsing them all and then
 * answering them all keeps each kind of code in the processor's caches, and a short body is in by then.
 */
export class DeferredStarts {
  readonly #start: (exchange: Exchange) => void;
  /** The scope is the async context in which Node took the request, and so its trace. */
  readonly #waiting = new Map<object, { readonly exchange: Exchange; readonly scope: AsyncResource }>();

  constructor(start: (exchange: Exchange) => void) {
    this.#start = start;
  }

  /** One request waits for each socket. With more, a pipelining client would get past Node's limit on unsent answers. */
  add(socket: object, exchange: Exchange): void {
    this.startNow(socket);
    this.#waiting.set(socket, { exchange, scope: new AsyncResource('TenonRequest') });
    // One each, so that a request's promises settle before the next starts.
    setImmediate(this.startNow, socket);
  }

  /** Call this before anything else that came on the socket is handled. */
  readonly startNow = (socket: object): void => {
    const waiting = this.#waiting.get(socket);
    this.#waiting.delete(socket);
    waiting?.scope.runInAsyncScope(this.#start, undefined, waiting.exchange);
  };
}
