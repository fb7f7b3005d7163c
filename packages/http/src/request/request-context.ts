import {
  TenonError,
  type CookieOptions,
  type HttpResponse,
  type RequestAuth,
  type RequestState,
  type ResponsePreview,
  type SchemaOutput,
  type Session,
  type StandardSchema,
  type UrlGenerator,
  type WebSocketConnection,
} from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import type { FileOptions, HttpContext } from '../http-context.js';
import { HttpError } from '../http-error.js';
import { eventStreamReply, type EventSource } from '../response/event-stream.js';
import { previousPage, redirectReply } from '../response/redirect.js';
import { htmlReply, jsonReply, Upgrade, type Reply } from '../response/reply.js';
import { ResponseDraft } from '../response/response-draft.js';
import { findBound } from '../routing/bindings.js';
import type { RouteMatch } from '../routing/route-matcher.js';
import type { Settings } from '../settings.js';
import type { Exchange } from '../transport/exchange.js';
import { prefersHtml } from './accept.js';
import { applySchema } from './apply-schema.js';
import { parseCookies, serializeCookie } from './cookies.js';
import { nestFields } from './nested-fields.js';
import { isSameHost } from './origins.js';
import { lastValues, pairsOf } from './query.js';
import { RequestBody } from './request-body.js';
import type { RequestTarget } from './request-target.js';
import { webRequestFor } from './web-request.js';

const BEARER = /^Bearer +(\S+)$/i;
const NO_PARAMS = Object.freeze({});

/** Whatever a plain request does not need is worked out on first use. */
export class RequestContext implements HttpContext {
  method: string;
  /** Set by the dispatcher, before any middleware runs. */
  match: RouteMatch | undefined;
  readonly path: string;
  readonly requestId: string;
  readonly draft: ResponseDraft;
  readonly settings: Settings;
  readonly urls: UrlGenerator;
  readonly #exchange: Exchange;
  readonly #queryText: string;
  #query: Record<string, string> | undefined;
  #body: RequestBody | undefined;
  #url: string | undefined;
  #state: RequestState | undefined;
  #cookies: Map<string, string> | undefined;
  #valid: Record<string, unknown> | undefined;
  #models: Record<string, unknown> | undefined;
  /** A `Request` that has been collected no longer passes an abort on to its signal. */
  #webRequests: Request[] | undefined;
  #lookUps: Map<string, Promise<unknown>> | undefined;

  constructor(
    exchange: Exchange,
    target: RequestTarget,
    requestId: string,
    settings: Settings,
    urls: UrlGenerator,
  ) {
    const { http, https } = settings.headers;
    this.method = exchange.method;
    this.path = target.path;
    this.requestId = requestId;
    this.draft = new ResponseDraft(settings.proxies.isHttps(exchange) ? https : http, requestId);
    this.urls = urls;
    this.#exchange = exchange;
    this.settings = settings;
    this.#queryText = target.query;
  }

  get params(): Record<string, string> {
    return this.match?.params ?? NO_PARAMS;
  }

  get route(): string | undefined {
    return this.match?.route.path;
  }

  get query(): Record<string, string> {
    return (this.#query ??= lastValues(this.#queryText));
  }

  get url(): string {
    return (this.#url ??= this.settings.proxies.url(this.#exchange));
  }

  get ip(): string | undefined {
    return this.settings.proxies.clientAddress(this.#exchange);
  }

  get signal(): AbortSignal {
    return this.#exchange.signal;
  }

  get state(): RequestState {
    return (this.#state ??= {});
  }

  get session(): Session {
    return this.#state?.session ?? missing('E_SESSION_MISSING', 'session', 'web');
  }

  get auth(): RequestAuth {
    return (
      this.#state?.auth ??
      this.settings.authenticator()?.forRequest(this) ??
      missing('E_AUTH_MISSING', 'auth', 'auth')
    );
  }

  get valid(): Record<string, unknown> {
    return (this.#valid ??= {});
  }

  get models(): Record<string, unknown> {
    return (this.#models ??= {});
  }

  get parsedInput(): unknown {
    return this.#body?.parsed;
  }

  header(name: string): string | undefined {
    return this.#exchange.header(name.toLowerCase());
  }

  headers(): Record<string, string> {
    return Object.fromEntries(
      Array.from(this.#exchange.headerNames(), (name) => [name, this.header(name) ?? '']),
    );
  }

  bearerToken(): string | undefined {
    return BEARER.exec(this.#exchange.header('authorization') ?? '')?.[1];
  }

  cookie(name: string): string | undefined {
    return (this.#cookies ??= parseCookies(this.#exchange.header('cookie') ?? '')).get(name);
  }

  wantsHtml(): boolean {
    return prefersHtml(this.#exchange.header('accept'));
  }

  input(): Promise<unknown> {
    return this.#requestBody.input();
  }

  peekField(name: string): Promise<string | undefined> {
    return this.#requestBody.peekField(name);
  }

  bytes(): Promise<Uint8Array> {
    return this.#requestBody.bytes();
  }

  stream(): AsyncIterable<Uint8Array> {
    return this.#requestBody.stream();
  }

  validate<Schema extends StandardSchema<unknown, unknown>>(schema: Schema): Promise<SchemaOutput<Schema>> {
    return this.#requestBody.input().then((input) => applySchema(schema, input, 'body'));
  }

  async validateQuery<Schema extends StandardSchema<unknown, unknown>>(
    schema: Schema,
  ): Promise<SchemaOutput<Schema>> {
    return applySchema(schema, nestFields(pairsOf(this.#queryText), this.settings.limits.depth), 'query');
  }

  async boundModel(parameter: string): Promise<unknown> {
    const binding = this.match?.route.bindings?.get(parameter);
    const value = this.params[parameter];
    if (binding === undefined || value === undefined) return undefined;
    const lookUps = (this.#lookUps ??= new Map<string, Promise<unknown>>());
    if (!lookUps.has(parameter)) lookUps.set(parameter, findBound(binding, parameter, value, this));
    return lookUps.get(parameter);
  }

  setHeader(name: string, value: string): void {
    this.draft.setHeader(name, value);
  }

  setCookie(name: string, value: string, options: CookieOptions = {}): void {
    const isHttps = this.settings.proxies.isHttps(this.#exchange);
    this.draft.setHeader('set-cookie', serializeCookie(name, value, options, isHttps));
  }

  peekResponse(response: HttpResponse): ResponsePreview {
    return this.draft.preview(response as Reply);
  }

  json(data: unknown, status: number = 200): Reply {
    return jsonReply(data, status);
  }

  redirect(to: string, status: number = 302): Reply {
    return redirectReply(to, status);
  }

  back(fallback: string = '/'): Reply {
    return this.redirect(previousPage(this.url, this.header('referer'), fallback));
  }

  html(page: string, status: number = 200): Reply {
    return htmlReply(page, status);
  }

  async view(name: string, data?: Readonly<Record<string, unknown>>, status: number = 200): Promise<Reply> {
    const views = await this.settings.views();
    if (views) return htmlReply(await views.render(name, data), status);
    throw new TenonError('E_VIEWS_MISSING', `Nothing can render the view "${name}".`, {
      hint: 'Give the kernel the option views, such as a renderer from @tenonjs/view.',
    });
  }

  async file(path: string, options: FileOptions = {}): Promise<Reply> {
    const { sendFile } = await import('../response/files.js');
    return this.draft.track(await sendFile(this, path, options));
  }

  events(source: EventSource): Reply {
    return this.draft.track(
      eventStreamReply(source, this.signal, this.settings.limits.heartbeatMilliseconds),
    );
  }

  get asksForWebSocket(): boolean {
    return this.#exchange.upgrade !== undefined;
  }

  upgrade(protocols: readonly string[], connect: (socket: WebSocketConnection) => unknown): Reply {
    if (!this.asksForWebSocket) {
      throw new HttpError(426, 'This path takes only a WebSocket.', { headers: { upgrade: 'websocket' } });
    }
    // Any page may open a socket to any host, with that host's cookies. CORS does not cover it.
    const origin = this.header('origin');
    if (origin !== undefined && !isSameHost(this.url, origin) && !this.settings.allowsSocketFrom(origin)) {
      throw new HttpError(403, 'A page of that origin may not open this WebSocket.', {
        code: 'E_ORIGIN_FORBIDDEN',
        hint: 'List it in webSocketOrigins.',
      });
    }
    return new Upgrade(protocols, connect, currentContext(), this.settings.limits);
  }

  toWebRequest(openBody: () => AsyncIterable<Uint8Array> = () => this.stream()): Request {
    const request = webRequestFor(this.#exchange, this, openBody);
    (this.#webRequests ??= []).push(request);
    return request;
  }

  get #requestBody(): RequestBody {
    return (this.#body ??= new RequestBody(this.#exchange, this.settings.limits));
  }
}

function missing(code: string, member: string, alias: string): never {
  throw new TenonError(code, `ctx.${member} is not set on this route.`, {
    hint: `Add the middleware '${alias}' ahead of this code. Where it is optional, read ctx.state.${member}.`,
  });
}
