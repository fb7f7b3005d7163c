import { randomUUID } from 'node:crypto';
import { inspect } from 'node:util';
import {
  RequestFailed,
  RequestHandled,
  RequestRefused,
  type Application,
  type EventSink,
  type Scope,
  type UrlGenerator,
} from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import type { HttpError } from './http-error.js';
import { formKind } from './request/form-body.js';
import { RequestContext } from './request/request-context.js';
import { parseTarget } from './request/request-target.js';
import { isServerFault, problemFor } from './response/problem.js';
import { Reply, Upgrade } from './response/reply.js';
import type { CompiledRoute, CompiledRoutes } from './routing/compile-routes.js';
import { RouteMatcher, SPOOFED_METHODS, type RouteMatch } from './routing/route-matcher.js';
import type { Step } from './routing/middleware.js';
import type { Settings } from './settings.js';
import type { Exchange } from './transport/exchange.js';
import { hasStaticFile, mayHideFile, refuseMalformedUrl, unmatchedStep } from './unmatched.js';

export interface DispatcherOptions {
  readonly routes: CompiledRoutes;
  readonly mounts: readonly CompiledRoute[];
  readonly app: Application | undefined;
  readonly settings: Settings;
  readonly urls: UrlGenerator;
}

/** What is kept of a request until it ends. */
interface Visit {
  readonly exchange: Exchange;
  readonly ctx: RequestContext;
  /** Undefined when nobody listens, and once the request has been announced. */
  startedAt: number | undefined;
  scope: Scope | undefined;
  readonly onEnd: () => void;
}

/** The faults of a request as such, as against what an application makes of it. */
const REFUSALS = new Set([
  'E_URL_MALFORMED',
  'E_JSON_MALFORMED',
  'E_FORM_MALFORMED',
  'E_BODY_TOO_DEEP',
  'E_BODY_TOO_LARGE',
  'E_REQUEST_TIMEOUT',
  'E_UNSUPPORTED_MEDIA_TYPE',
  'E_ROUTE_NOT_FOUND',
  'E_METHOD_NOT_ALLOWED',
]);

const EVENT_STREAM = /^text\/event-stream\b/i;

/** Takes a request from any transport through its route, and sends the answer. */
export class Dispatcher {
  readonly #options: DispatcherOptions;
  readonly #events: EventSink | undefined;
  readonly #matcher: RouteMatcher;
  readonly #unmatched: Step;

  constructor(options: DispatcherOptions) {
    this.#options = options;
    this.#events = options.settings.events;
    this.#matcher = new RouteMatcher(options.routes.routes, options.mounts);
    this.#unmatched = options.routes.wrap(unmatchedStep(this.#matcher), [], '');
  }

  /** Calls `onEnd`, perhaps at once, when the answer is sent and the request's scope is closed. */
  dispatch(exchange: Exchange, onEnd: () => void): void {
    const { app, settings, urls } = this.#options;
    const startedAt = this.#events?.hasListeners(RequestHandled) ? performance.now() : undefined;
    const target = parseTarget(exchange.target);
    const requestId = randomUUID();
    const ctx = new RequestContext(exchange, target, requestId, settings, urls);
    const visit: Visit = { exchange, ctx, startedAt, scope: undefined, onEnd };
    try {
      visit.scope = app?.createScope();
    } catch (error) {
      return this.#fail(visit, error);
    }
    const step = target.isMalformed ? refuseMalformedUrl : this.#route;
    withFreshContext({ app, scope: visit.scope, requestId, request: ctx }, () => this.#run(visit, step));
  }

  readonly #route: Step = (ctx) => {
    const preflight = ctx.settings.cors?.(ctx);
    if (preflight) return preflight;
    // Elsewhere a form is not read early, so an upload is still refused before its body is asked for.
    const maySpoof =
      ctx.method === 'POST' &&
      formKind(ctx.header('content-type')) &&
      this.#matcher.takesSpoofedMethod(ctx.path);
    return maySpoof ? this.#enterAsForm(ctx) : this.#enter(ctx);
  };

  #enter(ctx: RequestContext): Reply | Promise<Reply> {
    const match = this.#matcher.match(ctx.method, ctx.path);
    if (match === undefined) return this.#unmatched(ctx);
    if (mayHideFile(ctx, match.route)) return this.#enterUnlessFile(ctx, match);
    ctx.match = match;
    return match.route.run(ctx);
  }

  async #enterUnlessFile(ctx: RequestContext, match: RouteMatch): Promise<Reply> {
    if (await hasStaticFile(ctx)) return this.#unmatched(ctx);
    ctx.match = match;
    return match.route.run(ctx);
  }

  async #enterAsForm(ctx: RequestContext): Promise<Reply> {
    let method: string | undefined;
    try {
      method = (await ctx.peekField('_method'))?.toUpperCase();
    } catch (error) {
      // A route for POST may want the raw body. If it wants the form, it gets this error again.
      if (!this.#matcher.match('POST', ctx.path)) throw error;
    }
    if (method !== undefined && SPOOFED_METHODS.includes(method)) ctx.method = method;
    return this.#enter(ctx);
  }

  /** For what the transport refused before there was a request. */
  refused({ status, code }: HttpError, ip: string | undefined): void {
    if (!this.#events?.hasListeners(RequestRefused)) return;
    this.#emit(new RequestRefused(status, code, undefined, undefined, ip));
  }

  #run(visit: Visit, step: Step): void {
    let outcome: Reply | Promise<Reply>;
    try {
      outcome = step(visit.ctx);
    } catch (error) {
      return this.#fail(visit, error);
    }
    if (outcome instanceof Reply) return this.#send(visit, outcome);
    outcome.then(
      (reply) => this.#send(visit, reply),
      (error: unknown) => this.#fail(visit, error),
    );
  }

  #fail(visit: Visit, error: unknown): void {
    const { ctx } = visit;
    if (isServerFault(error)) this.#report(ctx, error);
    else if (REFUSALS.has((error as HttpError).code) && this.#events?.hasListeners(RequestRefused)) {
      const { status, code } = error as HttpError;
      this.#emit(new RequestRefused(status, code, ctx.method, ctx.path, ctx.ip), ctx);
    }
    ctx.draft.forgetContentHeaders();
    ctx.setHeader('vary', 'Accept');
    if (!ctx.wantsHtml()) return this.#send(visit, problemFor(error, ctx.settings.debug));
    const report = (failure: unknown): void => this.#report(ctx, failure);
    void import('./response/error-page.js')
      .then(({ errorPage }) => errorPage(ctx, error, report))
      .catch((failure: unknown) => {
        report(failure);
        return problemFor(error, ctx.settings.debug);
      })
      .then((reply) => this.#send(visit, reply));
  }

  #send(visit: Visit, reply: Reply): void {
    const { exchange, ctx } = visit;
    if (reply instanceof Upgrade) return void this.#upgrade(visit, reply);
    const body = exchange.method === 'HEAD' ? undefined : reply.body;
    let sending: Promise<void> | undefined;
    try {
      const headers = ctx.draft.headersFor(reply);
      sending = exchange.send(reply.status, headers, body);
      // An event stream lasts as long as its client stays, which says nothing of the server's speed.
      if (sending && EVENT_STREAM.test(String(headers['content-type']))) this.#announce(visit, reply.status);
    } catch (error) {
      sending = Promise.reject(error);
    }
    if (sending === undefined) return this.#finish(visit, reply.status);
    void sending
      .catch((error: unknown) => {
        exchange.abort(error);
        if (isServerFault(error)) this.#report(ctx, error);
      })
      .then(() => this.#finish(visit, reply.status));
  }

  async #upgrade(visit: Visit, upgrade: Upgrade): Promise<void> {
    const { exchange, ctx } = visit;
    const failed = (error: unknown): void => this.#report(ctx, error);
    const answered = (status: number): void => this.#announce(visit, status);
    await exchange
      .upgrade?.(ctx.draft.headersFor(upgrade), upgrade, { answered, failed })
      .catch((error: unknown) => {
        exchange.abort(error);
        failed(error);
      });
    this.#end(visit);
  }

  #announce(visit: Visit, status: number): void {
    const { ctx, startedAt } = visit;
    if (startedAt === undefined) return;
    visit.startedAt = undefined;
    const milliseconds = performance.now() - startedAt;
    this.#emit(new RequestHandled(ctx.method, ctx.path, ctx.route, status, milliseconds, ctx.requestId), ctx);
  }

  #finish(visit: Visit, status: number): void {
    const { ctx } = visit;
    this.#announce(visit, status);
    // A stream may be reading from a scoped service, so it goes first.
    const releasing = ctx.draft.releaseStreams();
    if (releasing) void releasing.then(() => this.#end(visit));
    else this.#end(visit);
  }

  #end({ scope, ctx, onEnd }: Visit): void {
    let closing: Promise<void> | undefined;
    try {
      closing = scope?.close()?.catch((error: unknown) => this.#report(ctx, error));
    } catch (error) {
      this.#report(ctx, error);
    }
    if (closing) void closing.then(onEnd);
    else onEnd();
  }

  #report(ctx: RequestContext, error: unknown): void {
    if (!this.#events?.hasListeners(RequestFailed)) print(ctx, error);
    else this.#emit(new RequestFailed(error, ctx.method, ctx.path, ctx.requestId), ctx);
  }

  #emit(event: object, ctx?: RequestContext): void {
    try {
      this.#events?.emit(event);
    } catch (error) {
      // A sink that breaks its contract must not take the server down.
      print(ctx, error);
    }
  }
}

function print(ctx: RequestContext | undefined, error: unknown): void {
  // inspect quotes the path, so that a line break or an escape code in it stays text.
  const subject = ctx ? `${ctx.method} ${inspect(ctx.path)} failed (${ctx.requestId})` : 'An event failed';
  process.stderr.write(`${subject}: ${inspect(error)}\n`);
}
