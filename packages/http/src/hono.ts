import { Hono, type Context, type MiddlewareHandler } from 'hono';
import type { HttpContext } from './http-context.js';
import type { RequestContext } from './request/request-context.js';
import { statusOf } from './response/problem.js';
import { Upgrade, type Reply } from './response/reply.js';
import type { ResponseStream } from './response/response-stream.js';
import type { Next } from './routing/middleware.js';

/** One request's way through the adapter. It is Hono's `c.env`. */
interface Passage {
  readonly ctx: RequestContext;
  readonly next: Next;
  /** What a `Response` cannot carry: an error, which outer middleware must see, or a WebSocket. */
  held?: { readonly status: number; readonly outcome: () => Reply };
}

type HonoEnv = { Bindings: Passage; Variables: Record<string, unknown> };
type HonoContext = Context<HonoEnv>;

const variables = new WeakMap<object, Readonly<Record<string, unknown>>>();

/** Makes Hono's middleware fit a router: `router.use(fromHono(etag()))`. */
export function fromHono(
  ...middleware: MiddlewareHandler[]
): (ctx: HttpContext, next: Next) => Promise<unknown> {
  // An app for each template, which Hono shows as the route's path.
  const apps = new Map<string, Hono<HonoEnv>>();
  return async function hono(context, next) {
    const ctx = context as RequestContext;
    const template = ctx.route ?? '*';
    const app = apps.get(template) ?? appFor(template, middleware);
    apps.set(template, app);
    const passage: Passage = { ctx, next };
    const response = await app.fetch(
      ctx.toWebRequest(() => wholeBody(ctx)),
      passage,
    );
    const { held } = passage;
    if (held === undefined || held.status !== response.status) return response;
    for (const [name, value] of response.headers)
      if (!/^(?:content-(?:type|length)|etag)$/.test(name)) ctx.setHeader(name, value);
    return held.outcome();
  };
}

/** What Hono's middleware has stored with `c.set()`, such as `jwtPayload`. */
export function honoVariables(ctx: Pick<HttpContext, 'requestId'>): Readonly<Record<string, unknown>> {
  return variables.get(ctx) ?? {};
}

function appFor(template: string, middleware: readonly MiddlewareHandler[]): Hono<HonoEnv> {
  const app = new Hono<HonoEnv>(alreadyRouted());
  app.all(template, (c, next) => {
    for (const [name, value] of Object.entries(honoVariables(c.env.ctx))) c.set(name, value);
    return next();
  });
  for (const handler of middleware) app.all(template, handler);
  app.all(template, (c) => proceed(c));
  return app.onError((error, c) =>
    'getResponse' in error ? merged(c, error.getResponse()) : hold(c, error),
  );
}

/** The kernel has matched the request, and Hono must not come to another result. */
function alreadyRouted(): NonNullable<ConstructorParameters<typeof Hono<HonoEnv>>[0]> {
  const handlers: unknown[] = [];
  let params: Record<string, string> = {};
  return {
    // Hono calls this right before `match`, and decodes the parameters itself.
    getPath(_, options) {
      const { ctx } = (options as { env: Passage }).env;
      params = {};
      for (const [name, value] of Object.entries(ctx.params)) params[name] = value.replaceAll('%', '%25');
      return ctx.path;
    },
    router: {
      name: 'AlreadyRouted',
      add: (_method, _path, handler) => void handlers.push(handler),
      match: () => [handlers.map((handler): [never, typeof params] => [handler as never, params])],
    },
  };
}

async function proceed(c: HonoContext): Promise<Response> {
  const { ctx, next } = c.env;
  variables.set(ctx, c.var);
  let reply: Reply;
  try {
    reply = (await next()) as Reply;
  } catch (error) {
    return hold(c, error);
  }
  if (reply instanceof Upgrade) {
    c.env.held = { status: 204, outcome: () => reply };
    return c.body(null, 204);
  }
  const headers = ctx.draft.handOver(reply) as Record<string, string>;
  const body = typeof reply.body === 'object' ? webStream(reply.body) : reply.body;
  return merged(c, new Response(body, { status: reply.status, headers }));
}

function hold(c: HonoContext, error: unknown): Response {
  const status = statusOf(error);
  if (error instanceof Error) c.error = error;
  c.env.held = {
    status,
    outcome() {
      throw error;
    },
  };
  return merged(c, new Response(null, { status }));
}

/** With the headers that the middleware set before `next()`. */
function merged(c: HonoContext, response: Response): Response {
  return c.newResponse(response.body, response);
}

/** Read whole and kept, so that the handler can still validate it. */
async function* wholeBody(ctx: RequestContext): AsyncGenerator<Uint8Array> {
  yield await ctx.bytes();
}

function webStream(body: ResponseStream): ReadableStream<Uint8Array> {
  return new ReadableStream<Uint8Array>(
    {
      start: (output) => body.onFailure((error) => output.error(error)),
      async pull(output) {
        const chunk = await body.read();
        if (chunk) output.enqueue(chunk);
        else output.close();
      },
      cancel: () => body.cancel(),
    },
    { highWaterMark: 0 },
  );
}
