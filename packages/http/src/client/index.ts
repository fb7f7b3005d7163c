export { HttpTransport, OutgoingRequestFailed, OutgoingRequestSlow } from '@tenonjs/contracts';
export { HttpClientError } from './client-error.js';
export type { ClientResponse } from './client-response.js';
export { createHttpClient, HttpClient } from './http-client.js';
export type { CallOptions, HttpClientConfig, HttpClientOptions } from './options.js';
export { HttpClientServiceProvider } from './provider.js';
