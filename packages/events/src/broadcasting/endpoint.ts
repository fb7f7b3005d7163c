import { TenonError, type AuthUser } from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import { namesOf, type ChannelRules } from './channels.js';
import { ClientStream } from './client-stream.js';
import type { Hub } from './hub.js';
import type { BroadcastLimits } from './settings.js';

export interface EndpointParts {
  readonly hub: Hub;
  readonly rules: ChannelRules;
  readonly limits: BroadcastLimits;
  readonly heartbeatMs: number;
  readonly maxAgeMs: number;
  readonly user: (request: Request) => AuthUser | undefined | Promise<AuthUser | undefined>;
  readonly isDraining: () => boolean;
  readonly report: (error: unknown) => void;
}

const STREAM_HEADERS = {
  'content-type': 'text/event-stream; charset=utf-8',
  // Compression and nginx would both hold events back.
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
};

const TITLES = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  405: 'Method Not Allowed',
  503: 'Service Unavailable',
};

/** Turns requests into streams of server-sent events. */
export class Endpoint {
  readonly #parts: EndpointParts;
  readonly #clients = new Set<ClientStream>();
  #heartbeat: NodeJS.Timeout | undefined;

  constructor(parts: EndpointParts) {
    this.#parts = parts;
  }

  async answer(request: Request): Promise<Response> {
    const { rules, limits } = this.#parts;
    if (request.method !== 'GET')
      return problem(405, 'E_METHOD_NOT_ALLOWED', 'Broadcasts are read with GET.', { allow: 'GET' });
    const asked = new URL(request.url).searchParams.getAll('channel');
    if (asked.length === 0) return problem(400, 'E_CHANNEL_MISSING', 'Name a channel, as in ?channel=news.');
    if (asked.length > limits.channels)
      return problem(400, 'E_TOO_MANY_CHANNELS', `One connection can have ${limits.channels} channels.`);
    let channels: string[];
    try {
      channels = namesOf(asked);
    } catch (error) {
      if (!(error instanceof TenonError)) throw error;
      return problem(400, error.code, error.message);
    }

    const user = await this.#parts.user(request);
    let isGuarded = false;
    for (const channel of channels) {
      if (await rules.allows(channel, undefined)) continue;
      isGuarded = true;
      if (await rules.allows(channel, user)) continue;
      return user
        ? problem(403, 'E_CHANNEL_DENIED', `You may not listen to ${channel}.`)
        : problem(401, 'E_UNAUTHENTICATED', `Log in to listen to ${channel}.`, {
            'www-authenticate': 'Bearer',
          });
    }
    return this.#open(request, channels, isGuarded);
  }

  async #open(request: Request, channels: readonly string[], isGuarded: boolean): Promise<Response> {
    const { hub, limits, heartbeatMs, maxAgeMs, isDraining, report } = this.#parts;
    if (isDraining()) return comeBack(request, 'The server is stopping.');
    if (this.#clients.size >= limits.connections) return comeBack(request, 'Too many clients are listening.');

    // It holds the request: Node's signal stops following its source once the request is collected.
    const client = new ClientStream(limits.unreadBytes, () => {
      request.signal.removeEventListener('abort', hangUp);
      clearTimeout(expiry);
      leave();
      this.#clients.delete(client);
      if (this.#clients.size > 0) return;
      clearInterval(this.#heartbeat);
      this.#heartbeat = undefined;
    });
    const hangUp = (): void => client.end();
    // Only a new request shows that its user has logged out, or lost the right to listen.
    const expiry = isGuarded ? setTimeout(() => client.expire(), maxAgeMs).unref() : undefined;
    const { ready, leave } = hub.join(channels, client);
    this.#clients.add(client);
    this.#heartbeat ??= withFreshContext({}, () =>
      setInterval(() => this.#clients.forEach((each) => each.beat()), heartbeatMs).unref(),
    );
    if (request.signal.aborted) hangUp();
    else request.signal.addEventListener('abort', hangUp);

    try {
      await ready;
    } catch (error) {
      client.end();
      report(error);
      return comeBack(request, 'Broadcasts are not available now.');
    }
    return new Response(client.body, { headers: STREAM_HEADERS });
  }
}

/** An EventSource gives up for good at any status but 200, and reconnects after a stream that ends. */
function comeBack(request: Request, detail: string): Response {
  if (request.headers.get('accept')?.includes('text/event-stream'))
    return new Response(`: ${detail}\nretry: 3000\n\n`, { headers: STREAM_HEADERS });
  return problem(503, 'E_BROADCAST_UNAVAILABLE', detail, { 'retry-after': '3' });
}

function problem(status: keyof typeof TITLES, code: string, detail: string, headers = {}): Response {
  return new Response(JSON.stringify({ type: 'about:blank', title: TITLES[status], status, code, detail }), {
    status,
    headers: { 'content-type': 'application/problem+json', 'cache-control': 'no-store', ...headers },
  });
}
