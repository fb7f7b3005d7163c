import { IncomingMessage } from 'node:http';
import { requestAborted, type BodyFlow, type BodySink } from './exchange.js';

/** With so much unread, the socket is no longer read. */
const MOST_WAITING_BYTES = 16 * 1024;

/**
 * A request whose body goes from Node's parser straight to its reader. As a stream it would take several
 * ticks to end and close, even with no body, and each tick carries the ambient context along.
 */
export class IncomingRequest extends IncomingMessage {
  #waiting: Uint8Array[] | undefined;
  #waitingBytes = 0;
  #hasArrived = false;
  #isHoldingSocket = false;
  #sink: BodySink | undefined;
  #isFlowing = false;

  /** The whole body has arrived, and none of it waits. */
  get isDrained(): boolean {
    return this.#hasArrived && this.#waitingBytes === 0;
  }

  /** An earlier reader is cut off. */
  openBody(sink: BodySink): BodyFlow {
    this.cutOffReader();
    this.#sink = sink;
    return {
      resume: () => {
        if (this.#sink !== sink) return;
        if (this.destroyed) return this.cutOffReader();
        this.#isFlowing = true;
        this.#deliver();
      },
      close: () => {
        if (this.#sink === sink) this.#takeSink();
      },
    };
  }

  cutOffReader(): void {
    this.#takeSink()?.end(requestAborted(this.errored ?? undefined));
  }

  override push(chunk: Uint8Array | null): boolean {
    if (chunk === null) this.#hasArrived = true;
    else if (chunk.length > 0) {
      (this.#waiting ??= []).push(chunk);
      this.#waitingBytes += chunk.length;
    }
    if (this.#isFlowing) this.#deliver();
    this.#isHoldingSocket ||= this.#waitingBytes >= MOST_WAITING_BYTES;
    return !this.#isHoldingSocket;
  }

  /** Node calls this after the answer, to throw away a body that nobody has read. */
  override resume(): this {
    if (!this.#sink && !this.isDrained) this.openBody({ data: () => true, end() {} }).resume();
    return this;
  }

  override _destroy(error: Error | null, callback: (error?: Error | null) => void): void {
    super._destroy(error, callback);
    this.cutOffReader();
  }

  #deliver(): void {
    while (this.#isFlowing && this.#waitingBytes > 0) {
      const chunk = this.#waiting!.shift()!;
      this.#waitingBytes -= chunk.length;
      if (!this.#sink!.data(chunk)) this.#isFlowing = false;
    }
    if (this.isDrained) this.#takeSink()?.end();
    else if (this.#isHoldingSocket && this.#waitingBytes === 0) {
      this.#isHoldingSocket = false;
      this._read(MOST_WAITING_BYTES);
    }
  }

  #takeSink(): BodySink | undefined {
    const sink = this.#sink;
    this.#sink = undefined;
    this.#isFlowing = false;
    return sink;
  }
}
