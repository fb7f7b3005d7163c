import { randomUUID } from 'node:crypto';
import { inspect } from 'node:util';
import {
  RequestFailed,
  RequestHandled,
  RequestRefused,
  type Application,
  type EventSink,
  type Scope,
} from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import { HttpError } from './http-error.js';
import { RequestContext } from './request/request-context.js';
import { parseTarget } from './request/request-target.js';
import { isServerFault, problemFor } from './response/problem.js';
import { Reply, Upgrade } from './response/reply.js';
import type { CompiledRoute, CompiledRoutes } from './routing/compile-routes.js';
import { RouteMatcher } from './routing/route-matcher.js';
import type { Step } from './routing/middleware.js';
import type { Settings } from './settings.js';
import type { Exchange } from './transport/exchange.js';

export interface DispatcherOptions {
  readonly routes: CompiledRoutes;
  readonly mounts: readonly CompiledRoute[];
  readonly app: Application | undefined;
  readonly events: EventSink | undefined;
  readonly settings: Settings;
  readonly debug: boolean;
}

/** What is kept of a request until it ends. */
interface Visit {
  readonly exchange: Exchange;
  readonly ctx: RequestContext;
  readonly route: string | undefined;
  readonly startedAt: number | undefined;
  scope: Scope | undefined;
}

/** Undefined when the work is already done, which spares a promise. It never rejects. */
type Pending = Promise<void> | undefined;

/** Takes a request from any transport through its route, and sends the answer. */
export class Dispatcher {
  readonly #options: DispatcherOptions;
  readonly #matcher: RouteMatcher;
  readonly #unmatched: Step;

  constructor(options: DispatcherOptions) {
    this.#options = options;
    this.#matcher = new RouteMatcher(options.routes.routes, options.mounts);
    this.#unmatched = options.routes.wrap((ctx) => this.#answerUnmatched(ctx), [], '');
  }

  /** Ends when the answer is sent and the request's scope is closed. */
  dispatch(exchange: Exchange): Pending {
    const { app, events, settings } = this.#options;
    const startedAt = events?.hasListeners(RequestHandled) ? performance.now() : undefined;
    const target = parseTarget(exchange.target);
    const match = target.isMalformed ? undefined : this.#matcher.match(exchange.method, target.path);
    const requestId = randomUUID();
    const ctx = new RequestContext(exchange, target, requestId, settings);
    ctx.match = match;
    const visit: Visit = { exchange, ctx, route: match?.route.path, startedAt, scope: undefined };
    try {
      visit.scope = app?.createScope();
    } catch (error) {
      return this.#fail(visit, error);
    }
    const step = match?.route.run ?? (target.isMalformed ? refuseMalformedUrl : this.#unmatched);
    return withFreshContext({ app, scope: visit.scope, requestId, request: ctx }, () =>
      this.#run(visit, step),
    );
  }

  /** For what the transport refused before there was a request. */
  refused({ status, code }: HttpError, ip: string | undefined): void {
    const { events } = this.#options;
    if (events?.hasListeners(RequestRefused))
      events.emit(new RequestRefused(status, code, undefined, undefined, ip));
  }

  #run(visit: Visit, step: Step): Pending {
    let outcome: Reply | Promise<Reply>;
    try {
      outcome = step(visit.ctx);
    } catch (error) {
      return this.#fail(visit, error);
    }
    if (outcome instanceof Reply) return this.#send(visit, outcome);
    return outcome.then(
      (reply) => this.#send(visit, reply),
      (error: unknown) => this.#fail(visit, error),
    );
  }

  #fail(visit: Visit, error: unknown): Pending {
    if (isServerFault(error)) this.#report(visit.ctx, error);
    visit.ctx.draft.forgetContentHeaders();
    return this.#send(visit, problemFor(error, this.#options.debug));
  }

  #send(visit: Visit, reply: Reply): Pending {
    const { exchange, ctx } = visit;
    if (reply instanceof Upgrade) return this.#upgrade(visit, reply);
    const body = exchange.method === 'HEAD' ? undefined : reply.body;
    let sending: Promise<void> | undefined;
    try {
      sending = exchange.send(reply.status, ctx.draft.headersFor(reply), body);
    } catch (error) {
      sending = Promise.reject(error);
    }
    if (sending === undefined) return this.#finish(visit, reply.status);
    return sending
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
    await this.#closeScope(visit);
  }

  #announce({ ctx, route, startedAt }: Visit, status: number): void {
    if (startedAt === undefined) return;
    const milliseconds = performance.now() - startedAt;
    this.#emit(new RequestHandled(ctx.method, ctx.path, route, status, milliseconds, ctx.requestId), ctx);
  }

  #finish(visit: Visit, status: number): Pending {
    const { ctx } = visit;
    this.#announce(visit, status);
    // A stream may be reading from a scoped service, so it goes first.
    const releasing = ctx.draft.releaseStreams();
    return releasing ? releasing.then(() => this.#closeScope(visit)) : this.#closeScope(visit);
  }

  #closeScope({ scope, ctx }: Visit): Pending {
    try {
      return scope?.close()?.catch((error: unknown) => this.#report(ctx, error));
    } catch (error) {
      this.#report(ctx, error);
      return undefined;
    }
  }

  #answerUnmatched(ctx: RequestContext): Reply {
    if (ctx.path === '*' && ctx.method !== 'OPTIONS') refuseMalformedUrl();
    const allow = this.#matcher.allowedMethods(ctx.path).join(', ');
    if (allow === '') throw new HttpError(404, 'No route matches this path.', { code: 'E_ROUTE_NOT_FOUND' });
    if (ctx.method === 'OPTIONS') return new Reply(204, undefined, undefined, { allow });
    throw new HttpError(405, `This path does not take ${ctx.method}.`, { headers: { allow } });
  }

  #report(ctx: RequestContext, error: unknown): void {
    if (!this.#options.events?.hasListeners(RequestFailed)) print(ctx, error);
    else this.#emit(new RequestFailed(error, ctx.method, ctx.path, ctx.requestId), ctx);
  }

  #emit(event: object, ctx: RequestContext): void {
    try {
      this.#options.events?.emit(event);
    } catch (error) {
      // A sink that breaks its contract must not take the server down.
      print(ctx, error);
    }
  }
}

function refuseMalformedUrl(): never {
  throw new HttpError(400, 'The path is not valid percent-encoded UTF-8 text.', { code: 'E_URL_MALFORMED' });
}

function print(ctx: RequestContext, error: unknown): void {
  // inspect quotes the path, so that a line break or an escape code in it stays text.
  process.stderr.write(`${ctx.method} ${inspect(ctx.path)} failed (${ctx.requestId}): ${inspect(error)}\n`);
}
