import type { IncomingMessage } from 'node:http';
import type { WebSocketConnection } from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import { WebSocketServer, type WebSocket } from 'ws';
import type { HeaderRecord } from '../response/headers.js';
import type { Upgrade } from '../response/reply.js';
import { isThenable } from '../thenable.js';
import type { UpgradeObserver } from './exchange.js';
import type { ServerState } from './node-exchange.js';

interface Handshake {
  readonly request: IncomingMessage;
  readonly head: Buffer;
  readonly server: ServerState;
  readonly headers: HeaderRecord;
  readonly upgrade: Upgrade;
  readonly observer: UpgradeObserver;
  readonly refuse: (reason: string) => void;
}

const [GOING_AWAY, INTERNAL_ERROR] = [1001, 1011];

/** Resolves when the socket has closed and its listeners have finished. */
export async function acceptWebSocket(handshake: Handshake): Promise<void> {
  const socket = complete(handshake);
  if (socket === undefined) return;
  const { upgrade, observer, server } = handshake;
  observer.answered(101);

  const running = new Set<Promise<unknown>>();
  const fail = (error: unknown): void => {
    observer.failed(error);
    socket.close(INTERNAL_ERROR);
  };
  const run = (work: () => unknown): void =>
    withFreshContext(upgrade.context, () => {
      try {
        const result = work();
        if (!isThenable(result)) return;
        const settled: Promise<unknown> = Promise.resolve(result)
          .catch(fail)
          .then(() => running.delete(settled));
        running.add(settled);
      } catch (error) {
        fail(error);
      }
    });

  // An error is the client's breach of the protocol or of a limit, and ws closes the socket with its code.
  const closed = new Promise((resolve) => socket.on('error', () => {}).once('close', resolve));
  const heartbeat = startHeartbeat(socket, upgrade.limits.heartbeatMilliseconds);
  run(() => upgrade.connect(connectionTo(socket, upgrade.limits.sendBuffer, run)));
  const withdraw = server.onClosing(() => socket.close(GOING_AWAY, 'The server is shutting down.'));
  await closed;
  withdraw();
  clearInterval(heartbeat);
  await Promise.all(running);
}

/** Undefined when the handshake was refused or the client has left. */
function complete({ request, head, headers, upgrade, observer, refuse }: Handshake): WebSocket | undefined {
  let accepted: WebSocket | undefined;
  let isRefused = false;
  new WebSocketServer({
    noServer: true,
    clientTracking: false,
    maxPayload: upgrade.limits.messageSize,
    handleProtocols: (offered) => upgrade.protocols.find((protocol) => offered.has(protocol)) ?? false,
  })
    .on('headers', (lines) => {
      for (const name in headers) for (const value of [headers[name]].flat()) lines.push(`${name}: ${value}`);
    })
    .on('wsClientError', (error) => {
      isRefused = true;
      refuse(error.message);
    })
    .handleUpgrade(request, request.socket, head, (socket) => (accepted = socket));
  if (accepted === undefined && !isRefused) observer.answered(400);
  return accepted;
}

/** A peer that has lost power or its network never closes the connection. */
function startHeartbeat(socket: WebSocket, milliseconds: number): NodeJS.Timeout {
  let isAlive = true;
  const heard = (): void => void (isAlive = true);
  socket.on('pong', heard).on('message', heard);
  return setInterval(() => {
    if (!isAlive) return socket.terminate();
    isAlive = false;
    socket.ping();
  }, milliseconds).unref();
}

function connectionTo(
  socket: WebSocket,
  sendBuffer: number,
  run: (work: () => unknown) => void,
): WebSocketConnection {
  return {
    protocol: socket.protocol,
    get readyState() {
      return socket.readyState;
    },
    get bufferedAmount() {
      return socket.bufferedAmount;
    },
    send(data) {
      // A close frame would wait behind all that the client is not reading.
      if (socket.bufferedAmount > sendBuffer) socket.terminate();
      else socket.send(data);
    },
    close: (code, reason) => socket.close(code, reason),
    addEventListener(type: 'message' | 'close', listener: (event: never) => unknown) {
      socket.addEventListener(type, (event) => run(() => listener(event as never)));
    },
  };
}
