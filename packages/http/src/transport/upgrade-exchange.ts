import { ServerResponse, type IncomingMessage, type Server } from 'node:http';
import type { Socket } from 'node:net';
import { HttpError } from '../http-error.js';
import type { HeaderRecord } from '../response/headers.js';
import { PROBLEM_TYPE, problemFor } from '../response/problem.js';
import type { Upgrade } from '../response/reply.js';
import type { UpgradeObserver } from './exchange.js';
import { isAnswering } from './idle-connections.js';
import { NodeExchange, type ServerState } from './node-exchange.js';

export function asksForWebSocket({ method, headers }: IncomingMessage): boolean {
  return method === 'GET' && headers.host !== undefined && headers.upgrade?.toLowerCase() === 'websocket';
}

/**
 * Some clients offer HTTP/2 with every request, and expect a plain answer. Node has let go of the
 * socket by now, so the request is put back without the offer and the server takes the socket again.
 */
export function declineUpgrade(server: Server, request: IncomingMessage, socket: Socket, head: Buffer): void {
  // A request that is pipelined behind an unfinished answer cannot have the socket.
  if (isAnswering(socket)) return void socket.destroy();
  const { method, url, httpVersion, rawHeaders } = request;
  let text = `${method} ${url} HTTP/${httpVersion}\r\n`;
  for (let index = 0; index < rawHeaders.length; index += 2) {
    if (rawHeaders[index]?.toLowerCase() !== 'upgrade')
      text += `${rawHeaders[index]}: ${rawHeaders[index + 1]}\r\n`;
  }
  socket.unshift(Buffer.concat([Buffer.from(`${text}\r\n`, 'latin1'), head]));
  // The server adds these two again, and has not removed them.
  server.emit('connection', socket.removeAllListeners('pause').removeAllListeners('resume'));
}

/** A WebSocket handshake. It goes through middleware as any request does, and any other answer ends the connection. */
export class UpgradeExchange extends NodeExchange {
  readonly #request: IncomingMessage;
  readonly #head: Buffer;
  readonly #server: ServerState;

  constructor(request: IncomingMessage, head: Buffer, server: ServerState) {
    const { socket } = request;
    const response = new ServerResponse(request);
    super(request, response, server, false);
    this.#request = request;
    this.#head = head;
    this.#server = server;
    // Node has taken its own listener away, and an error with none would end the process.
    socket.on('error', () => socket.destroy());
    response.shouldKeepAlive = false;
    response.once('finish', () => socket.destroySoon());
    if (isAnswering(socket)) socket.destroy();
    else response.assignSocket(socket);
  }

  async upgrade(headers: HeaderRecord, upgrade: Upgrade, observer: UpgradeObserver): Promise<void> {
    const { acceptWebSocket } = await import('./web-socket.js');
    const refuse = (reason: string): void => {
      const { body } = problemFor(new HttpError(400, `${reason}.`, { code: 'E_HANDSHAKE_INVALID' }), false);
      void this.send(400, { ...headers, 'content-type': PROBLEM_TYPE, 'sec-websocket-version': '13' }, body);
      observer.answered(400);
    };
    const [request, head, server] = [this.#request, this.#head, this.#server];
    return acceptWebSocket({ request, head, server, headers, upgrade, observer, refuse });
  }
}
