import type { RequestAuth } from './auth.js';
import type { Duration } from './duration.js';
import type { Session } from './session.js';
import { frameworkToken, type Token } from './token.js';
import type { WebSocketEndpoint } from './websocket.js';

/** A request's headers and raw body, for a package that reads one without knowing the server. */
export interface BodySource {
  /** The name's case does not matter. */
  header(name: string): string | undefined;
  /** The body can be read once. Leaving the loop early keeps the connection able to carry an answer. */
  stream(): AsyncIterable<Uint8Array>;
}

export interface CookieOptions {
  /** Without it the cookie ends with the browser's session. 0 removes the cookie. */
  readonly maxAge?: Duration | undefined;
  /** `/` by default. */
  readonly path?: string | undefined;
  readonly domain?: string | undefined;
  /** By default, whether the request came over HTTPS. */
  readonly secure?: boolean | undefined;
  /** True by default. */
  readonly httpOnly?: boolean | undefined;
  /** `lax` by default. */
  readonly sameSite?: 'strict' | 'lax' | 'none' | undefined;
}

/** An answer that has not been sent yet. Return it; change its headers with `setHeader`. */
export interface HttpResponse {
  readonly status: number;
}

/** What an answer holds so far. Middleware further out may still change it. */
export interface ResponsePreview {
  /** By lower-case name, with those of `setHeader` and `setCookie`. Only `set-cookie` has several values. */
  readonly headers: Readonly<Record<string, string | readonly string[]>>;
  /** The body, if it is text. */
  readonly text: string | undefined;
  readonly isStream: boolean;
}

/** One request, for middleware in a package that does not know the router. It is also in the ambient context. */
export interface HttpRequest extends BodySource {
  readonly method: string;
  /** The path that routes are matched against: decoded, without the query or a trailing slash. */
  readonly path: string;
  /** The matched template, such as `/orders/:id`, or a mount's path. */
  readonly route: string | undefined;
  readonly params: Readonly<Record<string, string | undefined>>;
  /** The query, decoded. A name that is repeated has its last value. */
  readonly query: Readonly<Record<string, string | undefined>>;
  /** The whole URL as the client saw it, going by the trusted proxies. */
  readonly url: string;
  /** The client's address, going by the trusted proxies. Undefined without a socket. */
  readonly ip: string | undefined;
  /** A fresh UUID, which the answer carries as `X-Request-Id`. */
  readonly requestId: string;
  /** What middleware of other packages has attached. */
  readonly state: RequestState;
  /** By lower-case name. */
  headers(): Record<string, string>;
  /** The token of an `Authorization: Bearer` header. */
  bearerToken(): string | undefined;
  cookie(name: string): string | undefined;
  /** Whether the client prefers a page to JSON, as a browser does when it follows a link or sends a form. */
  wantsHtml(): boolean;
  /** The JSON or form body, parsed once and not validated. No body reads as `{}`. */
  input(): Promise<unknown>;
  /** What `input()` gave, if it was called. It never reads the body. */
  readonly parsedInput: unknown;
  /** A field of a form. In a multipart one it must precede the files, and `stream()` still gives the whole body. */
  peekField(name: string): Promise<string | undefined>;
  /** The route's parameter as its bound model, or undefined if it has no binding. Rejects with 404 for no row. */
  boundModel(parameter: string): Promise<unknown>;
  /** Sets a header of the answer, an error's too. `Set-Cookie` and `Vary` add up; others replace. */
  setHeader(name: string, value: string): void;
  setCookie(name: string, value: string, options?: CookieOptions): void;
  /** Looks at what `next()` gave. It changes nothing, and never reads a stream. */
  peekResponse(response: HttpResponse): ResponsePreview;
  redirect(to: string, status?: 301 | 302 | 303 | 307 | 308): HttpResponse;
}

export interface RequestState {
  session?: Session | undefined;
  auth?: RequestAuth | undefined;
}

/** It answers as a handler does. `next()` rejects with whatever the rest of the route throws. */
export type HttpMiddleware = (
  request: HttpRequest,
  next: () => Promise<HttpResponse>,
  ...parameters: string[]
) => unknown;

/** The middleware that a package brings. An application's alias of the same name wins. */
export interface MiddlewareSet {
  /** Runs for every request, ahead of the application's own. */
  readonly global?: readonly HttpMiddleware[] | undefined;
  readonly aliases?: Readonly<Record<string, HttpMiddleware>> | undefined;
}

/** A tag: `app.tag([SessionMiddleware], MiddlewareSets)`. */
export const MiddlewareSets: Token<MiddlewareSet> = frameworkToken('MiddlewareSets');

/** A web-standard handler that answers every method at a path and below it, ahead of the routes. */
export interface HttpMount {
  /** Plain text, such as `/graphql`. The request keeps its whole URL. */
  readonly path: string;
  readonly handler: (request: Request) => Promise<Response>;
  /** Aliases, such as `'web'` or `'auth:api'`. They also run for a WebSocket handshake. */
  readonly middleware?: readonly string[] | undefined;
  /** Takes the requests that ask for a WebSocket. */
  readonly webSocket?: WebSocketEndpoint | undefined;
}

/** The tag of the mounts that an application serves: `app.tag([MyMount], HttpMounts)`. */
export const HttpMounts: Token<HttpMount> = frameworkToken('HttpMounts');

/** What turns a route's parameter into a record. A model's class is one. */
export interface RouteBindable<T = unknown> {
  /** Looks in `field`, or by default in the route key. Undefined when nothing has the value, whatever its form. */
  resolveRouteBinding(value: string, field?: string): Promise<T | undefined>;
}

/** A record that knows how it is written in a URL. */
export interface Routable {
  routeKey(field?: string): string | number;
}

export type UrlParameters = Readonly<
  Record<string, string | number | boolean | Routable | readonly (string | number)[] | null | undefined>
>;

/** Builds the URLs of named routes. A parameter that the route's path lacks goes into the query. */
export interface UrlGenerator {
  has(name: string): boolean;
  /** Such as `/orders/7?tab=lines`. */
  route(name: string, parameters?: UrlParameters): string;
  /** A path that the `signed` middleware accepts, for ever or until it expires. */
  signedRoute(name: string, parameters?: UrlParameters, expires?: Duration | Date): string;
  /** Puts the application's configured URL before a path, for a link that leaves the site. */
  absolute(path: string): string;
}

/** Use `makeAsync`, or inject it: outside a request, making it loads the route files. */
export const UrlGenerator: Token<UrlGenerator> = frameworkToken('UrlGenerator');

export interface HttpKernel {
  /** Answers without a socket. It can be passed on as a plain function. */
  readonly fetch: (request: Request) => Promise<Response>;
}

export const HttpKernel: Token<HttpKernel> = frameworkToken('HttpKernel');
