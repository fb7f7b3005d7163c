import {
  Authenticator,
  HttpKernel,
  HttpMounts,
  MiddlewareSets,
  token,
  type Application,
  type Clock,
  type HttpMiddleware,
  type HttpMount,
  type HttpRequest,
  type MiddlewareSet,
  type Session,
} from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { misuse } from '../failure.js';
import { TestClient } from './test-client.js';
import type { ServerSide } from './test-response.js';

interface Seen {
  readonly request: HttpRequest;
  error?: unknown;
  flashed?: ServerSide['flashed'];
}

const SeenRequests = token<Map<string, Seen>>('SeenRequests');
const RequestWatcher = token<MiddlewareSet>('RequestWatcher');
const CsrfTokenMount = token<HttpMount>('CsrfTokenMount');

const CSRF_PATH = '/_testing/csrf-token';

/** Lets a test see what a request threw and flashed, and ask for a CSRF token as a page would show it. */
export function watchRequests(app: Application): void {
  const seen = new Map<string, Seen>();
  const watch: HttpMiddleware = async (request, next) => {
    const entry: Seen = { request };
    seen.set(request.requestId, entry);
    noteFlashedErrors(entry);
    try {
      return await next();
    } catch (error) {
      throw (entry.error = error);
    }
  };
  const hasSessions = app.tagged(MiddlewareSets).some(({ aliases }) => aliases?.session);
  app.instance(SeenRequests, seen);
  app.instance(RequestWatcher, { global: [watch] });
  app.tag([RequestWatcher], MiddlewareSets);
  if (!hasSessions) return;
  const handler = async (): Promise<Response> =>
    new Response(currentContext().request?.state.session?.csrfToken());
  app.instance(CsrfTokenMount, { path: CSRF_PATH, middleware: ['session'], handler });
  app.tag([CsrfTokenMount], HttpMounts);
}

/** Afterwards a session cannot tell this request's errors from those that the one before it flashed. */
function noteFlashedErrors(entry: Seen): void {
  let current: Session | undefined;
  Object.defineProperty(entry.request.state, 'session', {
    enumerable: true,
    configurable: true,
    get: () => current,
    set(session: Session | undefined) {
      current = session;
      if (!session) return;
      const flashErrors = session.flashErrors.bind(session);
      session.flashErrors = (errors) => flashErrors((entry.flashed = errors));
    },
  });
}

export function clientOf(app: Application, clock: Clock): TestClient {
  const handler = async (request: Request): Promise<Response> =>
    (await app.makeAsync(HttpKernel)).fetch(request);
  const baseUrl = app.config.string('app.url', '') || undefined;
  return new TestClient(
    handler,
    { baseUrl, clock },
    {
      csrfPath: CSRF_PATH,
      authenticator: () => authenticatorOf(app),
      serverSideOf: (answer) => take(app, answer),
    },
  );
}

function authenticatorOf(app: Application): Authenticator {
  if (app.has(Authenticator)) return app.make(Authenticator);
  throw misuse('E_AUTH_MISSING', 'actingAs() needs an Authenticator.', 'Add AuthServiceProvider.');
}

function take(app: Application, response: Response): ServerSide | undefined {
  const id = response.headers.get('x-request-id') ?? '';
  const seen = app.make(SeenRequests);
  const entry = seen.get(id);
  seen.delete(id);
  if (!entry) return undefined;
  const { method, state } = entry.request;
  return {
    error: entry.error,
    flashed: entry.flashed ?? (method === 'GET' ? state.session?.errors() : undefined),
  };
}
