/** The part of the web's `WebSocket` that a server needs. A socket of the `ws` package fits it. */
export interface WebSocketConnection {
  /** The subprotocol that was agreed, or ''. */
  readonly protocol: string;
  /** 1 while it is open. */
  readonly readyState: number;
  /** Bytes that were sent and have not left yet. */
  readonly bufferedAmount: number;
  send(data: string | Uint8Array): void;
  close(code?: number, reason?: string): void;
  /** `data` is text, or bytes for a binary message. */
  addEventListener(type: 'message', listener: (event: { readonly data: unknown }) => void): void;
  addEventListener(
    type: 'close',
    listener: (event: { readonly code: number; readonly reason: string }) => void,
  ): void;
}

/** A fetch handler cannot upgrade a connection on Node, so the server does it and hands over the socket. */
export interface WebSocketEndpoint {
  /** The subprotocols that it speaks, in order of preference. */
  readonly protocols?: readonly string[] | undefined;
  /** It and the socket's listeners run in the handshake's context, whose scope lasts until the socket closes. */
  connect(socket: WebSocketConnection, request: Request): unknown;
}
