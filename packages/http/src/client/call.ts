import { setTimeout as sleep } from 'node:timers/promises';
import {
  OutgoingRequestFailed,
  OutgoingRequestSlow,
  TenonError,
  type OutgoingCall,
} from '@tenonjs/contracts';
import { attempt } from './attempt.js';
import { HttpClientError, invalidOption, withoutSecrets } from './client-error.js';
import type { ClientResponse } from './client-response.js';
import type { CallOptions, Settings } from './options.js';
import { buildRequest } from './outgoing-request.js';

const IDEMPOTENT = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE'];
const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];
const NO_ANSWER = new Map<string, 'timeout' | 'connection'>([
  ['E_HTTP_TIMEOUT', 'timeout'],
  ['E_HTTP_CONNECTION', 'connection'],
]);

/** One call, with its retries and events. */
export async function call(
  method: string,
  target: string | URL,
  options: CallOptions,
  settings: Settings,
): Promise<ClientResponse> {
  const request = buildRequest(method, target, options, settings);
  const retries = mayRepeat(request.method, options) ? settings.retries : 0;
  const { signal } = options;
  if (signal !== undefined && !(signal instanceof AbortSignal))
    throw invalidOption('signal', 'an AbortSignal');
  const started = performance.now();

  for (let attempts = 1; ; attempts++) {
    let response: ClientResponse | undefined;
    let failure: HttpClientError | undefined;
    try {
      response = await attempt(request, settings, signal);
    } catch (error) {
      if (!(error instanceof HttpClientError && NO_ANSWER.has(error.code))) throw error;
      failure = error;
    }
    const wait = attempts <= retries ? waitBeforeRetry(response, attempts, settings) : undefined;
    if (wait !== undefined) {
      await sleep(wait, undefined, { signal }).catch(() => signal?.throwIfAborted());
      continue;
    }
    const milliseconds = performance.now() - started;
    const url = withoutSecrets(request.url);
    report(
      { method: request.method, url, status: response?.status, attempts, milliseconds },
      failure,
      settings,
    );
    if (response) return response;
    throw failure;
  }
}

function mayRepeat(method: string, { idempotent, retries }: CallOptions): boolean {
  if (idempotent !== undefined && typeof idempotent !== 'boolean')
    throw invalidOption('idempotent', 'true or false');
  if (idempotent ?? IDEMPOTENT.includes(method)) return true;
  if (!retries) return false;
  throw new TenonError(
    'E_OPTION_INVALID',
    `This ${method} call is not idempotent, so it cannot have retries.`,
    {
      hint: 'Add idempotent: true if sending it twice is harmless, as with an Idempotency-Key.',
    },
  );
}

/** In milliseconds. Undefined when the answer is final. */
function waitBeforeRetry(
  response: ClientResponse | undefined,
  attempts: number,
  settings: Settings,
): number | undefined {
  if (response && !PASSING_STATUSES.includes(response.status)) return undefined;
  const header = response?.headers.get('retry-after') ?? '';
  const asked = /^\d+(?:\.\d+)?$/.test(header)
    ? Number(header) * 1000
    : Date.parse(header) - settings.clock.now();
  if (asked > settings.maxRetryWait) return undefined;
  // The random part keeps callers that failed together from returning together.
  const longest = Math.min(settings.backoff * 2 ** Math.min(attempts - 1, 31), settings.maxRetryWait);
  return Math.max(asked || 0, longest * (0.5 + Math.random() / 2));
}

function report(
  made: OutgoingCall,
  failure: HttpClientError | undefined,
  { events, slowThreshold }: Settings,
): void {
  const reason = failure ? NO_ANSWER.get(failure.code) : (made.status ?? 0) >= 500 && 'server-error';
  if (reason && events?.hasListeners(OutgoingRequestFailed)) {
    events.emit(new OutgoingRequestFailed(made, reason, failure));
  }
  if (slowThreshold > 0 && made.milliseconds > slowThreshold && events?.hasListeners(OutgoingRequestSlow)) {
    events.emit(new OutgoingRequestSlow(made, slowThreshold));
  }
}
