import type { Socket } from 'node:net';

/** Above the 60 seconds of common load balancers, which would otherwise reuse a connection as it closes. */
const KEEP_ALIVE_SECONDS = 65;
const SWEEP_SECONDS = 2;

/** The value of the `Keep-Alive` header. */
export const KEEP_ALIVE: string = `timeout=${KEEP_ALIVE_SECONDS}`;

export function isAnswering(socket: Socket): boolean {
  return Boolean((socket as { _httpMessage?: unknown })._httpMessage);
}

/** Closes connections that have long been unused. Node's `keepAliveTimeout` would cost a timer for each request. */
export class IdleConnections {
  readonly #watched = new Map<Socket, { bytesRead: number; quietSeconds: number }>();
  #timer: NodeJS.Timeout | undefined;

  watch(socket: Socket): void {
    this.#watched.set(socket, { bytesRead: 0, quietSeconds: 0 });
    this.#timer ??= setInterval(() => this.#sweep(), SWEEP_SECONDS * 1000).unref();
  }

  forget(socket: Socket): void {
    this.#watched.delete(socket);
  }

  close(): void {
    clearInterval(this.#timer);
  }

  #sweep(): void {
    for (const [socket, seen] of this.#watched) {
      // Until its first answer, a connection is under the limit on headers.
      const isInUse = socket.bytesRead !== seen.bytesRead || isAnswering(socket) || socket.bytesWritten === 0;
      seen.bytesRead = socket.bytesRead;
      seen.quietSeconds = isInUse ? 0 : seen.quietSeconds + SWEEP_SECONDS;
      // An answer may have ended almost a whole sweep after it was last seen.
      if (seen.quietSeconds > KEEP_ALIVE_SECONDS + SWEEP_SECONDS) socket.destroy();
    }
  }
}
