import { TenonError } from '@tenonjs/contracts';
import type { Arrival, Subscriber } from './hub.js';

const encoder = new TextEncoder();
const OPENING = encoder.encode(': listening\nretry: 3000\n\n');
// What is sent before the browser is back is lost. The next opening restores the usual wait.
const COME_BACK = encoder.encode('retry: 100\n\n');
const HEARTBEAT = encoder.encode(': heartbeat\n\n');

/** The body of one client's answer. */
export class ClientStream implements Subscriber {
  readonly body: ReadableStream<Uint8Array>;
  readonly #unreadBytes: number;
  readonly #onGone: () => void;
  #controller: ReadableStreamDefaultController<Uint8Array> | undefined;

  constructor(unreadBytes: number, onGone: () => void) {
    this.#unreadBytes = unreadBytes;
    this.#onGone = onGone;
    this.body = new ReadableStream<Uint8Array>(
      { start: (controller) => void (this.#controller = controller), cancel: () => void this.#letGo() },
      { highWaterMark: unreadBytes, size: (chunk) => chunk.byteLength },
    );
    // Some servers send no headers before the first chunk.
    this.#write(OPENING);
  }

  receive(arrival: Arrival): void {
    this.#write((arrival.frame ??= encoder.encode(`event: ${arrival.event}\ndata: ${arrival.json}\n\n`)));
  }

  beat(): void {
    this.#write(HEARTBEAT);
  }

  /** Ends the stream, and has a browser open the next one at once. */
  expire(): void {
    this.#write(COME_BACK);
    this.end();
  }

  end(): void {
    this.#letGo()?.close();
  }

  #write(chunk: Uint8Array): void {
    if (!this.#controller) return;
    if (this.#controller.desiredSize! > 0) return this.#controller.enqueue(chunk);
    // An error, unlike an end, throws away what is waiting. Its status says that the fault is the client's.
    this.#letGo()!.error(
      new TenonError('E_CLIENT_TOO_SLOW', `The client left over ${this.#unreadBytes} bytes unread.`, {
        hint: 'It was dropped, and can connect again.',
        status: 408,
      }),
    );
  }

  #letGo(): ReadableStreamDefaultController<Uint8Array> | undefined {
    const controller = this.#controller;
    this.#controller = undefined;
    if (controller) this.#onGone();
    return controller;
  }
}
