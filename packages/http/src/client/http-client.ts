import type { Token } from '@tenonjs/contracts';
import { frameworkToken, refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { ClientResponse } from './client-response.js';
import {
  applyOptions,
  CALL_OPTIONS,
  CLIENT_OPTIONS,
  DEFAULTS,
  type CallOptions,
  type HttpClientOptions,
  type Settings,
} from './options.js';

/** It resolves for every status, and rejects when no whole answer came. */
type Call = (url: string | URL, options?: CallOptions) => Promise<ClientResponse>;

export interface HttpClient {
  readonly get: Call;
  readonly head: Call;
  readonly post: Call;
  readonly put: Call;
  readonly patch: Call;
  readonly delete: Call;
  readonly request: (method: string, url: string | URL, options?: CallOptions) => Promise<ClientResponse>;
  /** A new client with these options on top. */
  readonly with: (options: HttpClientOptions) => HttpClient;
}

export const HttpClient: Token<HttpClient> = frameworkToken('HttpClient');

/** Loaded by the first call, so that an application which makes none does not pay for it. */
let calls: typeof import('./call.js') | undefined;

/** It holds nothing open, so there is nothing to close. */
export function createHttpClient(options: HttpClientOptions = {}): HttpClient {
  return clientOver(DEFAULTS, options);
}

function clientOver(base: Settings, clientOptions: HttpClientOptions): HttpClient {
  refuseUnknownOptions('An HTTP client', clientOptions, CLIENT_OPTIONS);
  const settings = applyOptions(base, clientOptions);
  const request: HttpClient['request'] = async (method, url, options = {}) => {
    refuseUnknownOptions('An HTTP call', options, CALL_OPTIONS);
    calls ??= await import('./call.js');
    return calls.call(method, url, options, applyOptions(settings, options));
  };
  const using =
    (method: string): Call =>
    (url, options) =>
      request(method, url, options);
  return {
    get: using('GET'),
    head: using('HEAD'),
    post: using('POST'),
    put: using('PUT'),
    patch: using('PATCH'),
    delete: using('DELETE'),
    request,
    with: (options) => clientOver(settings, options),
  };
}
