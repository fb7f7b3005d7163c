import { IncomingMessage } from 'node:http';

/** A stream takes several ticks to end and close. A request with no body is spared them, unless someone listens. */
export class IncomingRequest extends IncomingMessage {
  #isEndWithheld = false;

  override push(chunk: Uint8Array | null): boolean {
    if (
      chunk === null &&
      this.readableLength === 0 &&
      this.readableFlowing === null &&
      !this.readableDidRead
    ) {
      this.#isEndWithheld = true;
      return false;
    }
    const hasRoom = super.push(chunk);
    // After a pipelined body, a late `resume` event restarts a socket that counts as paused, and `pause()` does nothing.
    if (!hasRoom && chunk !== null && this.socket.isPaused()) this.socket.emit('pause');
    return hasRoom;
  }

  /** Node calls this after the answer. */
  override resume(): this {
    if (!this.#isEndWithheld) return super.resume();
    if (this.listenerCount('end') + this.listenerCount('close') === 0) return this;
    this.#isEndWithheld = false;
    super.push(null);
    return super.resume();
  }

  /** By this, Node knows that the connection may let go of the request. */
  // @ts-expect-error Node's types declare its getter as a field
  override get readableEnded(): boolean {
    return this.#isEndWithheld || Reflect.get(IncomingMessage.prototype, 'readableEnded', this);
  }
}
