// Loads several servers at once over plain sockets, which costs far less than serving does.
import { connect } from 'node:net';
import { methods } from './agent.js';

const CONNECTIONS = 50;
/** However slow the machine, a round is more than the opening of its connections. */
const MIN_REQUESTS = 500;

export interface LoadTarget {
  readonly port: number;
  /** Whole requests, which are sent in rotation. */
  readonly requests: readonly string[];
  readonly status: number;
}

export interface LoadOrder {
  readonly targets: readonly LoadTarget[];
  /** The load ends at whichever comes first. */
  readonly milliseconds: number;
  readonly maxRequests: number;
}

function isComplete(response: string): boolean {
  const headEnd = response.indexOf('\r\n\r\n');
  if (headEnd < 0) return false;
  const length = /content-length: (\d+)/i.exec(response)?.[1];
  return length ? response.length >= headEnd + 4 + Number(length) : response.endsWith('\r\n0\r\n\r\n');
}

async function load(
  { port, requests, status }: LoadTarget,
  endsAt: number,
  maxRequests: number,
): Promise<number> {
  const buffers = requests.map((request) => Buffer.from(request));
  const statusLine = `HTTP/1.1 ${status}`;
  let sent = 0;

  const keepAsking = (): Promise<void> =>
    new Promise((resolve, reject) => {
      let response = '';
      const socket = connect({ port, host: '127.0.0.1', noDelay: true }, ask);
      function ask(): void {
        if (sent < MIN_REQUESTS || (sent < maxRequests && performance.now() < endsAt))
          socket.write(buffers[sent++ % buffers.length]!);
        else {
          resolve();
          socket.end();
        }
      }
      socket.on('error', reject).on('close', () => reject(new Error(`Port ${port} closed a connection.`)));
      socket.on('data', (chunk: Buffer) => {
        response += chunk.toString('latin1');
        if (!isComplete(response)) return;
        if (!response.startsWith(statusLine)) return reject(new Error(`Port ${port} answered ${response}`));
        response = '';
        ask();
      });
    });

  await Promise.all(Array.from({ length: CONNECTIONS }, keepAsking));
  return sent;
}

methods.load = ({ targets, milliseconds, maxRequests }: LoadOrder): Promise<number[]> => {
  const endsAt = performance.now() + milliseconds;
  return Promise.all(targets.map((target) => load(target, endsAt, maxRequests)));
};

process.send!({ value: 'loaded' });
