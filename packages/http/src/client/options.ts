import {
  toMilliseconds,
  type Clock,
  type Duration,
  type EventSink,
  type HttpTransport,
} from '@tenonjs/contracts';
import { invalidOption } from './client-error.js';

type Scalar = string | number | bigint | boolean | Date | null | undefined;

/** A list repeats its name. `null` and `undefined` are left out. */
export type Fields<Value = Scalar> = Readonly<Record<string, Value | readonly Value[]>>;

/** What a client and each of its calls can set. */
export interface HttpClientConfig {
  /** Paths are added to its own, and a URL on another origin is refused. */
  baseUrl?: string | URL | undefined;
  /** `null` removes one that the client has. */
  headers?: Readonly<Record<string, string | null | undefined>> | Headers | undefined;
  /** Sent as `Authorization: Bearer`. */
  token?: string | undefined;
  /** For each attempt, from connecting to the body's last byte. 30 seconds by default. */
  timeout?: Duration | (string & {}) | undefined;
  /** Further attempts of an idempotent call. 2 by default. */
  retries?: number | undefined;
  /** The longest wait before the first retry, doubled for each later one. 200 ms by default. */
  backoff?: Duration | (string & {}) | undefined;
  /** A longer `Retry-After` ends the retries. 10 seconds by default. */
  maxRetryWait?: Duration | (string & {}) | undefined;
  /** In bytes, after unpacking. 10 MB by default. */
  maxResponseSize?: number | undefined;
  /** 5 by default. With 0, a redirect is the answer. */
  maxRedirects?: number | undefined;
  /** A call that takes longer is reported as slow. 5 seconds by default; 0 reports none. */
  slowThreshold?: Duration | (string & {}) | undefined;
}

export interface HttpClientOptions extends HttpClientConfig {
  events?: EventSink | undefined;
  /** `fetch` by default. */
  transport?: HttpTransport | undefined;
  /** What a `Retry-After` date is measured against. */
  clock?: Clock | undefined;
}

export interface CallOptions extends HttpClientConfig {
  query?: Fields | URLSearchParams | undefined;
  json?: unknown;
  /** Multipart if it holds a file, and otherwise URL-encoded. */
  form?: Fields<Scalar | Blob> | URLSearchParams | FormData | undefined;
  body?: string | Uint8Array | Blob | undefined;
  /** Whether sending it twice is harmless. By default, true for GET, HEAD, OPTIONS, PUT and DELETE. */
  idempotent?: boolean | undefined;
  /** Ends the call, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** Checked options, with times in milliseconds. */
export interface Settings extends Limits {
  readonly baseUrl: URL | undefined;
  /** By lower-case name. */
  readonly headers: ReadonlyMap<string, string>;
  readonly events: EventSink | undefined;
  readonly transport: HttpTransport;
  readonly clock: Clock;
}

const TIMES = ['timeout', 'backoff', 'maxRetryWait', 'slowThreshold'] as const;
const COUNTS = ['retries', 'maxResponseSize', 'maxRedirects'] as const;
type Limits = Record<(typeof TIMES | typeof COUNTS)[number], number>;

const SHARED = ['baseUrl', 'headers', 'token', ...TIMES, ...COUNTS];
export const CLIENT_OPTIONS = [...SHARED, 'events', 'transport', 'clock'];
export const CALL_OPTIONS = ['query', 'json', 'form', 'body', 'idempotent', 'signal', ...SHARED];

/** A longer timer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

export const DEFAULTS: Settings = {
  baseUrl: undefined,
  headers: new Map(),
  timeout: 30_000,
  retries: 2,
  backoff: 200,
  maxRetryWait: 10_000,
  maxResponseSize: 10 * 1024 * 1024,
  maxRedirects: 5,
  slowThreshold: 5000,
  events: undefined,
  transport: (request) => fetch(request),
  clock: Date,
};

export function applyOptions(base: Settings, options: HttpClientOptions): Settings {
  const { events = base.events, transport = base.transport, clock = base.clock } = options;
  if (typeof transport !== 'function') throw invalidOption('transport', 'a function like fetch');
  if (typeof clock?.now !== 'function') throw invalidOption('clock', 'an object with now()');
  if (events !== undefined && typeof events?.hasListeners !== 'function') {
    throw invalidOption('events', 'an event dispatcher');
  }
  const baseUrl = options.baseUrl === undefined ? base.baseUrl : parseWebUrl(options.baseUrl);
  if (options.baseUrl !== undefined && !baseUrl)
    throw invalidOption('baseUrl', 'a whole http: or https: URL');

  const settings = {
    ...base,
    baseUrl,
    headers: mergeHeaders(base.headers, options),
    events,
    transport,
    clock,
  };
  for (const name of TIMES) {
    const time = options[name];
    if (time !== undefined) settings[name] = toMilliseconds(time);
    if (settings[name] > LONGEST_TIMER) throw invalidOption(name, 'at most 24 days');
  }
  if (settings.timeout === 0) throw invalidOption('timeout', 'a duration above 0');
  for (const name of COUNTS) {
    const count = options[name];
    if (count === undefined) continue;
    if (!Number.isSafeInteger(count) || count < 0) throw invalidOption(name, 'a whole number from 0 up');
    settings[name] = count;
  }
  return settings;
}

export function parseWebUrl(url: string | URL, base?: URL): URL | undefined {
  const parsed = URL.canParse(String(url), base?.href) ? new URL(url, base) : undefined;
  return parsed?.protocol === 'http:' || parsed?.protocol === 'https:' ? parsed : undefined;
}

function mergeHeaders(
  base: Settings['headers'],
  { headers = {}, token }: HttpClientConfig,
): Settings['headers'] {
  if (typeof headers !== 'object' || headers === null) throw invalidOption('headers', 'an object');
  const given = Symbol.iterator in headers ? [...headers] : Object.entries(headers);
  if (token !== undefined) {
    if (typeof token !== 'string' || token === '') throw invalidOption('token', 'text that is not empty');
    given.push(['authorization', `Bearer ${token}`]);
  }
  const merged = new Map(base);
  for (const [name, value] of given) {
    if (value === null) merged.delete(name.toLowerCase());
    if (value === null || value === undefined) continue;
    // Checked here, because fetch's own refusal quotes the value.
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || typeof value !== 'string' || /[^\t -~\x80-\xff]/.test(value)) {
      throw invalidOption(
        `headers.${name.replace(/[^\w-][^]*/, '…')}`,
        'a plain name, and one line of Latin-1 text',
      );
    }
    merged.set(name.toLowerCase(), value);
  }
  return merged;
}
