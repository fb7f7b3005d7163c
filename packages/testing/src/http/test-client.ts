import type { Authenticator, AuthUser, Clock } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { fail, misuse } from '../failure.js';
import { CookieJar } from './cookie-jar.js';
import { addQuery, contentOf, type Content, type RequestOptions } from './request-options.js';
import { TestResponse, type ServerSide } from './test-response.js';

export type ActingOptions = Parameters<Authenticator['headersActingAs']>[1];

export interface TestClientOptions {
  /** What a relative URI starts from. `http://localhost` by default. */
  baseUrl?: string | undefined;
  /** Cookies expire by it. */
  clock?: Clock | undefined;
}

/** What the client of an application knows besides. */
export interface Insider {
  authenticator(): Authenticator;
  serverSideOf(response: Response): ServerSide | undefined;
  /** Answers with the visitor's CSRF token. */
  readonly csrfPath: string;
}

interface Call {
  readonly method: string;
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly content?: Content | undefined;
}

const AS_BROWSER = { accept: 'text/html,application/xhtml+xml,*/*;q=0.8' };
const CSRF_REFUSED = 419;
const MOST_REDIRECTS = 20;

/** One visitor of a web-standard handler. Its requests open no socket. */
export class TestClient {
  readonly #handler: (request: Request) => Response | Promise<Response>;
  readonly #baseUrl: URL;
  readonly #clock: Clock;
  readonly #jar: CookieJar;
  readonly #insider: Insider | undefined;
  readonly #headers = new Headers();
  #acting: Record<string, string> = {};
  #page: string | undefined;

  constructor(
    handler: (request: Request) => Response | Promise<Response>,
    options: TestClientOptions = {},
    insider?: Insider,
  ) {
    refuseUnknownOptions('TestClient', options, ['baseUrl', 'clock']);
    this.#handler = handler;
    this.#baseUrl = new URL(options.baseUrl ?? 'http://localhost');
    this.#clock = options.clock ?? Date;
    this.#jar = new CookieJar(this.#clock);
    this.#insider = insider;
  }

  /** These and the next three hold for every later request. */
  withHeaders(headers: Readonly<Record<string, string>>): this {
    for (const [name, value] of Object.entries(headers)) this.#headers.set(name, value);
    return this;
  }

  withToken(token: string): this {
    return this.withHeaders({ authorization: `Bearer ${token}` });
  }

  withCookie(name: string, value: string): this {
    this.#jar.store(`${name}=${encodeURIComponent(value)}; Path=/`, this.#baseUrl);
    return this;
  }

  actingAs(user: AuthUser, options?: ActingOptions): this {
    if (!this.#insider) {
      throw misuse(
        'E_AUTH_MISSING',
        'actingAs() needs an application.',
        'Use the client of a test application.',
      );
    }
    this.#acting = this.#insider.authenticator().headersActingAs(user, options);
    return this;
  }

  get(uri: string | URL, options?: RequestOptions): Promise<TestResponse> {
    return this.request('GET', uri, options);
  }

  head(uri: string | URL, options?: RequestOptions): Promise<TestResponse> {
    return this.request('HEAD', uri, options);
  }

  post(uri: string | URL, options?: RequestOptions): Promise<TestResponse> {
    return this.request('POST', uri, options);
  }

  put(uri: string | URL, options?: RequestOptions): Promise<TestResponse> {
    return this.request('PUT', uri, options);
  }

  patch(uri: string | URL, options?: RequestOptions): Promise<TestResponse> {
    return this.request('PATCH', uri, options);
  }

  delete(uri: string | URL, options?: RequestOptions): Promise<TestResponse> {
    return this.request('DELETE', uri, options);
  }

  options(uri: string | URL, options?: RequestOptions): Promise<TestResponse> {
    return this.request('OPTIONS', uri, options);
  }

  /** Opens a page as a browser does: it asks for HTML, and is the `Referer` of the next form. */
  visit(uri: string | URL, options: RequestOptions = {}): Promise<TestResponse> {
    return this.get(uri, { ...options, headers: { ...AS_BROWSER, ...options.headers } });
  }

  async request(method: string, uri: string | URL, options: RequestOptions = {}): Promise<TestResponse> {
    let call = await this.#callOf(method, uri, options);
    let response = await this.#exchange(call);
    if (response.status === CSRF_REFUSED && options.csrf !== false && !bringsToken(call)) {
      const token = await this.#csrfToken(call.url);
      if (token) response = await this.#exchange((call = withHeader(call, 'x-csrf-token', token)));
    }
    for (let count = 0; options.followRedirects; count++) {
      const next = redirected(call, response);
      if (!next) break;
      if (count === MOST_REDIRECTS) fail(`${method} ${String(uri)} redirects for ever, by ${next.url.href}.`);
      response = await this.#exchange((call = next));
    }
    return response;
  }

  /** Gives the answer with its body unread, for one that does not end, such as an event stream. */
  async stream(
    uri: string | URL,
    options: Pick<RequestOptions, 'headers' | 'query'> = {},
  ): Promise<Response> {
    refuseUnknownOptions('stream()', options, ['headers', 'query']);
    return this.#send(await this.#callOf('GET', uri, options));
  }

  async #callOf(method: string, uri: string | URL, options: RequestOptions): Promise<Call> {
    const content = await contentOf(options);
    const isForm = options.form !== undefined;
    const headers = new Headers(isForm ? { ...AS_BROWSER, ...(this.#page && { referer: this.#page }) } : {});
    if (content?.type) headers.set('content-type', content.type);
    const given = [this.#headers, Object.entries(this.#acting), Object.entries(options.headers ?? {})];
    for (const [name, value] of given.flatMap((list) => [...list])) headers.set(name, value);
    const url = addQuery(new URL(uri, this.#baseUrl), options.query);
    return { method: method.toUpperCase(), url, headers: Object.fromEntries(headers), content };
  }

  async #exchange(call: Call): Promise<TestResponse> {
    const response = await this.#send(call);
    const bytes = new Uint8Array(await response.arrayBuffer());
    const isPage = call.method === 'GET' && call.headers.accept?.startsWith('text/html') && response.ok;
    if (isPage) this.#page = call.url.href;
    const server = this.#insider?.serverSideOf(response);
    return new TestResponse({
      method: call.method,
      url: call.url,
      response,
      bytes,
      server,
      now: this.#clock.now(),
    });
  }

  async #send({ method, url, headers: given, content }: Call): Promise<Response> {
    const headers = new Headers({ host: url.host, ...given });
    const cookie = [headers.get('cookie'), this.#jar.headerFor(url)].filter(Boolean).join('; ');
    if (cookie) headers.set('cookie', cookie);
    if (content && !headers.has('content-length'))
      headers.set('content-length', String(content.bytes.length));
    const response = await this.#handler(new Request(url, { method, headers, body: content?.bytes }));
    for (const header of response.headers.getSetCookie()) this.#jar.store(header, url);
    return response;
  }

  async #csrfToken(url: URL): Promise<string | undefined> {
    if (!this.#insider) return undefined;
    const response = await this.#send({
      method: 'GET',
      url: new URL(this.#insider.csrfPath, url),
      headers: {},
    });
    return response.ok ? response.text() : undefined;
  }
}

/** In a header, or as a field of a form, of multipart or of JSON. */
function bringsToken({ headers, content }: Call): boolean {
  if ('x-csrf-token' in headers || 'x-xsrf-token' in headers) return true;
  return /(?:^|&)_token=|"_token"/.test(new TextDecoder().decode(content?.bytes));
}

function withHeader(call: Call, name: string, value: string): Call {
  return { ...call, headers: { ...call.headers, [name]: value } };
}

/** The application answers only for itself, so a redirect to another origin is not followed. */
function redirected(call: Call, { status, headers }: TestResponse): Call | undefined {
  const location = headers.get('location');
  if (location === null || ![301, 302, 303, 307, 308].includes(status)) return undefined;
  const url = new URL(location, call.url);
  if (url.origin !== call.url.origin) return undefined;
  if (status >= 307) return { ...call, url };
  const kept = Object.entries(call.headers).filter(([name]) => !name.startsWith('content-'));
  return { method: call.method === 'HEAD' ? 'HEAD' : 'GET', url, headers: Object.fromEntries(kept) };
}
