import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { TenonError, toMilliseconds } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Dispatcher } from '../dispatcher.js';
import type { HttpServer } from '../http-kernel.js';
import { LONGEST_TIMER, type Limits } from '../limits.js';
import { DrainingServer } from './draining-server.js';

export async function listen(
  dispatcher: Dispatcher,
  limits: Limits,
  options: { port?: number | undefined; host?: string | undefined },
): Promise<HttpServer> {
  if (typeof options !== 'object') throw invalidAddress('listen() takes an object, such as { port: 3000 }.');
  refuseUnknownOptions('listen', options, ['port', 'host']);
  const { port = 3000, host = '127.0.0.1' } = options;
  // Node would take other text for the path of a socket file, and an empty host for every interface.
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw invalidAddress(`${JSON.stringify(port)} is not a port.`);
  }
  if (typeof host !== 'string' || host === '') throw invalidAddress(`${JSON.stringify(host)} is not a host.`);

  const server = new DrainingServer(dispatcher, limits);
  try {
    await once(server.node.listen(port, host), 'listening');
  } catch (cause) {
    throw listenFailure(cause as NodeJS.ErrnoException, host, port);
  }
  // Failing to accept one connection, for want of file descriptors say, must not end the process.
  server.node.on('error', (error) => process.emitWarning(error));
  const address = server.node.address() as AddressInfo;
  const close: HttpServer['close'] = async (closing = {}) => {
    refuseUnknownOptions('close', closing, ['deadline']);
    await server.close(Math.min(toMilliseconds(closing.deadline ?? '10s'), LONGEST_TIMER));
  };
  return { url: urlOf(host, address.port), port: address.port, close, [Symbol.asyncDispose]: () => close() };
}

/** An address that means "every interface" is not one that a client can open. */
function urlOf(host: string, port: number): string {
  const reachable = host === '0.0.0.0' ? '127.0.0.1' : host === '::' ? '::1' : host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}`;
}

function invalidAddress(message: string): TenonError {
  return new TenonError('E_OPTION_INVALID', message, {
    hint: 'A port is a whole number up to 65535, and a host is an address such as 127.0.0.1 or 0.0.0.0.',
  });
}

function listenFailure(cause: NodeJS.ErrnoException, host: string, port: number): TenonError {
  if (cause.code === 'EADDRINUSE') {
    return new TenonError('E_PORT_IN_USE', `Port ${port} on ${host} is already in use.`, {
      hint: 'Stop the program that has it, or choose another port: PORT in an application.',
      cause,
    });
  }
  return new TenonError('E_LISTEN_FAILED', `Cannot listen on port ${port} of ${host}: ${cause.message}`, {
    hint: 'The host must be an address of this machine, and a port below 1024 needs privileges.',
    cause,
  });
}
