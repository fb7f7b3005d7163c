import { TenonError } from '@tenonjs/contracts';
import { HttpClientError, withoutSecrets } from './client-error.js';
import type { ClientResponse } from './client-response.js';
import { parseWebUrl, type Settings } from './options.js';
import type { OutgoingRequest } from './outgoing-request.js';
import { ReceivedResponse } from './received-response.js';

const REDIRECTS = [301, 302, 303, 307, 308];
/** Any other header may be a key, whatever its name. */
const FOR_ANY_ORIGIN = /^(?:accept|accept-language|content-type|range|user-agent)$/;

const describe = ({ method, url }: OutgoingRequest): string => `${method} ${withoutSecrets(url)}`;

/** Sends the request once, follows its redirects and reads the body, all within the timeout. */
export async function attempt(
  outgoing: OutgoingRequest,
  settings: Settings,
  given?: AbortSignal,
): Promise<ClientResponse> {
  given?.throwIfAborted();
  const controller = new AbortController();
  const { signal } = controller;
  const passOn = (): void => controller.abort(given?.reason);
  given?.addEventListener('abort', passOn);
  const timer = setTimeout(() => {
    const message = `${describe(outgoing)} was not answered in full within ${settings.timeout} ms.`;
    controller.abort(
      new HttpClientError('E_HTTP_TIMEOUT', message, { hint: 'Check the server, or raise timeout.' }),
    );
  }, settings.timeout);
  // A transport of the application's own may not heed the signal.
  const aborted = new Promise<never>((_, reject) =>
    signal.addEventListener('abort', () => reject(signal.reason)),
  );
  try {
    return await Promise.race([aborted, follow(outgoing, settings, signal)]);
  } catch (error) {
    // A coded error from a transport, such as a fake's refusal, is no fault of the network.
    throw signal.aborted || error instanceof TenonError ? error : connectionFailed(outgoing, error);
  } finally {
    clearTimeout(timer);
    given?.removeEventListener('abort', passOn);
  }
}

async function follow(
  first: OutgoingRequest,
  settings: Settings,
  signal: AbortSignal,
): Promise<ClientResponse> {
  for (let outgoing = first, redirects = 0; ; redirects++) {
    const { method, url, headers, body } = outgoing;
    const request = new Request(url, { method, headers: [...headers], body, signal, redirect: 'manual' });
    const response = await settings.transport(request);
    const location = REDIRECTS.includes(response.status) ? response.headers.get('location') : null;
    if (location === null || settings.maxRedirects === 0) {
      return new ReceivedResponse(request, response, await readBody(response, outgoing, settings, signal));
    }
    await response.body?.cancel();
    // A header's characters stand for its bytes, which must not be encoded as UTF-8 a second time.
    const escaped = location.replaceAll(
      /[\x80-\xff]/g,
      (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
    );
    const next = parseWebUrl(escaped, url);
    if (!next || next.username || next.password || redirects >= settings.maxRedirects) {
      const what = redirects >= settings.maxRedirects ? `more than ${redirects} times` : 'to an unusable URL';
      throw new HttpClientError('E_HTTP_REDIRECT', `${describe(first)} was redirected ${what}.`, {
        hint: 'Check the URL. With maxRedirects: 0 the redirect itself is the answer.',
      });
    }
    outgoing = redirected(outgoing, response.status, next);
  }
}

function redirected(
  { method, url, headers, body }: OutgoingRequest,
  status: number,
  next: URL,
): OutgoingRequest {
  const becomesGet = status === 303 ? method !== 'HEAD' : status <= 302 && method === 'POST';
  const kept = [...headers].filter(
    ([name]) =>
      (next.origin === url.origin || FOR_ANY_ORIGIN.test(name)) &&
      !(becomesGet && name.startsWith('content-')),
  );
  return {
    method: becomesGet ? 'GET' : method,
    url: next,
    headers: new Map(kept),
    body: becomesGet ? undefined : body,
  };
}

async function readBody(
  response: Response,
  outgoing: OutgoingRequest,
  { maxResponseSize }: Settings,
  signal: AbortSignal,
): Promise<Buffer> {
  const tooLarge = (): HttpClientError =>
    new HttpClientError(
      'E_HTTP_RESPONSE_TOO_LARGE',
      `${describe(outgoing)} answered with more than ${maxResponseSize} bytes.`,
      {
        hint: 'Ask for less, or raise maxResponseSize.',
      },
    );
  if (!response.body) return Buffer.alloc(0);
  if (Number(response.headers.get('content-length')) > maxResponseSize) {
    await response.body.cancel();
    throw tooLarge();
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
    signal.throwIfAborted();
    if ((size += chunk.byteLength) > maxResponseSize) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, size);
}

function connectionFailed(outgoing: OutgoingRequest, cause: unknown): HttpClientError {
  // fetch only says "fetch failed", and keeps the reason beneath.
  const { code, message } = Object((Object(cause) as Error).cause ?? cause) as {
    code?: string;
    message?: string;
  };
  return new HttpClientError('E_HTTP_CONNECTION', `${describe(outgoing)} failed: ${message || code}.`, {
    hint: 'Check the URL, and that the server can be reached.',
    cause,
  });
}
