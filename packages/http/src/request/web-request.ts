import { HttpError } from '../http-error.js';
import type { Exchange } from '../transport/exchange.js';

const HOST = /^[\w.:[\]-]+$/;
/** A web `Request` cannot have these methods. */
const FORBIDDEN_METHODS = ['CONNECT', 'TRACE', 'TRACK'];

/** The body is opened only when it is read. */
export function webRequestFor(exchange: Exchange, openBody: () => AsyncIterable<Uint8Array>): Request {
  const { method } = exchange;
  if (FORBIDDEN_METHODS.includes(method)) throw new HttpError(405, `This path does not take ${method}.`);
  const headers = new Headers();
  for (const name of exchange.headerNames()) headers.set(name, exchange.header(name) ?? '');
  const body = method === 'GET' || method === 'HEAD' ? null : lazyStream(openBody);
  return new Request(urlOf(exchange), { method, headers, body, duplex: 'half' });
}

function urlOf(exchange: Exchange): URL {
  const { target } = exchange;
  if (!target.startsWith('/')) return Object.assign(new URL(target), { username: '', password: '' });
  // A Host with a slash in it would give the handler another path than the one that was matched.
  const host = exchange.header('host') ?? '';
  return new URL(`http://${HOST.test(host) && URL.canParse(`http://${host}`) ? host : 'localhost'}${target}`);
}

function lazyStream(open: () => AsyncIterable<Uint8Array>): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array> | undefined;
  return new ReadableStream<Uint8Array>(
    {
      async pull(output) {
        const step = await (chunks ??= open()[Symbol.asyncIterator]()).next();
        if (step.done) output.close();
        else output.enqueue(step.value);
      },
      // Not awaited, since a read may be waiting for the client.
      cancel: () => void chunks?.return?.().catch(() => {}),
    },
    { highWaterMark: 0 },
  );
}
