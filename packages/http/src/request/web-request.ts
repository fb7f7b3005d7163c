import type { HttpRequest } from '@tenonjs/contracts';
import { HttpError } from '../http-error.js';
import type { Exchange } from '../transport/exchange.js';

/** A web `Request` cannot have these methods. */
const FORBIDDEN_METHODS = ['CONNECT', 'TRACE', 'TRACK'];

/** The body is opened only when it is read. */
export function webRequestFor(
  exchange: Exchange,
  request: HttpRequest,
  openBody: () => AsyncIterable<Uint8Array>,
): Request {
  const { method, url } = request;
  if (FORBIDDEN_METHODS.includes(method)) throw new HttpError(405, `This path does not take ${method}.`);
  const body = method === 'GET' || method === 'HEAD' ? null : lazyStream(openBody);
  return new Request(url, {
    method,
    headers: request.headers(),
    body,
    signal: exchange.signal,
    duplex: 'half',
  });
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
