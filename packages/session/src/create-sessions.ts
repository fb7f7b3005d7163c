import {
  TenonError,
  toMilliseconds,
  type Clock,
  type Duration,
  type HttpMiddleware,
  type HttpRequest,
  type HttpResponse,
  type Session,
} from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { CookieSigner } from './cookie-signer.js';
import { CsrfCheck, type CsrfRequest } from './csrf.js';
import type { SessionDriver } from './driver.js';
import { closed, invalidOption, storeFailure } from './errors.js';
import { SessionCookie, type SessionCookieOptions } from './session-cookie.js';
import { SessionStore } from './session-store.js';
import { VisitorSession } from './visitor-session.js';

export interface SessionPolicy {
  /** How long a session lives after its last request. Two hours by default. */
  lifetime?: Duration | (string & {}) | undefined;
  cookie?: SessionCookieOptions | undefined;
  /** Other sites whose pages may send requests, such as `https://shop.example.com`. They need the token too. */
  trustedOrigins?: readonly string[] | undefined;
}

export interface SessionsOptions extends SessionPolicy {
  /** It is closed with the sessions. */
  driver: SessionDriver;
  /** A random secret of 32 characters or more, which signs the cookie. */
  key: string;
  /** A cookie that one of these signed is accepted, and signed again with `key`. */
  previousKeys?: readonly string[] | undefined;
  clock?: Clock | undefined;
  /** Hears of failures that no request waits for. By default they become process warnings. */
  onError?: ((error: unknown) => void) | undefined;
}

export interface Sessions extends AsyncDisposable {
  /** For Tenon's router. */
  readonly middleware: Readonly<Record<'session' | 'csrf' | 'web', HttpMiddleware>>;
  /** The session that a request's `Cookie` header names, or a new one. */
  start(cookieHeader: string | null | undefined): Promise<Session>;
  /** Saves it, and gives a `Set-Cookie` header if one is to be sent. `https` is whether the request used it. */
  commit(session: Session, request?: { https?: boolean | undefined }): Promise<string | undefined>;
  /** Rejects with a 419 error unless the request is safe, or came from this site with the session's token. */
  verifyCsrf(session: Session, request: CsrfRequest): Promise<void>;
  /** Removes the sessions that have expired, and gives their count. */
  prune(): Promise<number>;
  close(): Promise<void>;
}

const OPTIONS = ['driver', 'key', 'previousKeys', 'lifetime', 'cookie', 'trustedOrigins', 'clock', 'onError'];
const PRUNE_INTERVAL_MS = 600_000;

export function createSessions(options: SessionsOptions): Sessions {
  refuseUnknownOptions('createSessions()', options, OPTIONS);
  if (typeof options.driver?.remove !== 'function')
    throw invalidOption('driver', 'a driver, such as memoryDriver()');
  return new SessionService(options);
}

class SessionService implements Sessions {
  readonly #driver: SessionDriver;
  readonly #clock: Clock;
  readonly #store: SessionStore;
  readonly #signer: CookieSigner;
  readonly #cookie: SessionCookie;
  readonly #csrf: CsrfCheck;
  readonly #onError: (error: unknown) => void;
  #pruning: Promise<unknown> | undefined;
  #pruneAt = -Infinity;
  #isClosed = false;

  readonly middleware: Sessions['middleware'] = {
    session: (request, next) => this.#around(request, next),
    csrf: (request, next) => this.#protect(request, next),
    web: (request, next) => this.#around(request, () => this.#protect(request, next)),
  };

  constructor(options: SessionsOptions) {
    const lifetimeMs = toMilliseconds(options.lifetime ?? '2h');
    if (lifetimeMs === 0) throw invalidOption('lifetime', 'a duration above 0');
    this.#driver = options.driver;
    this.#clock = options.clock ?? Date;
    this.#store = new SessionStore(options.driver, this.#clock, lifetimeMs);
    this.#signer = new CookieSigner(options.key, options.previousKeys);
    this.#cookie = new SessionCookie(options.cookie ?? {}, lifetimeMs);
    this.#csrf = new CsrfCheck(options.trustedOrigins);
    this.#onError = options.onError ?? ((error) => process.emitWarning(error as Error));
  }

  start(cookieHeader: string | null | undefined): Promise<Session> {
    return this.#open(this.#cookie.valueIn(cookieHeader));
  }

  async commit(session: Session, request: { https?: boolean | undefined } = {}): Promise<string | undefined> {
    refuseUnknownOptions('commit()', request, ['https']);
    if (!(session instanceof VisitorSession)) throw invalidOption('session', 'what start() resolved to');
    const value = await this.#save(session);
    return value === undefined ? undefined : this.#cookie.header(value, request.https ?? false);
  }

  verifyCsrf(session: Session, request: CsrfRequest): Promise<void> {
    return this.#csrf.verify(session, request);
  }

  prune(): Promise<number> {
    return this.#useStore(async () => (await this.#driver.prune?.(this.#clock.now())) ?? 0);
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    await this.#pruning;
    await this.#driver.close?.();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #around(request: HttpRequest, next: () => Promise<HttpResponse>): Promise<HttpResponse> {
    if (request.state.session) return next();
    const session = await this.#open(request.cookie(this.#cookie.name));
    request.state.session = session;
    // A shared cache must keep neither one visitor's page nor their cookie. A handler can set its own.
    request.setHeader('Cache-Control', 'private, no-cache');
    const finish = async (): Promise<void> => {
      const value = await this.#save(session);
      if (value !== undefined) request.setCookie(this.#cookie.name, value, this.#cookie.attributesFor(value));
    };
    let response: HttpResponse;
    try {
      response = await next();
    } catch (error) {
      await finish().catch(this.#onError);
      throw error;
    }
    await finish();
    return response;
  }

  async #protect(request: HttpRequest, next: () => Promise<HttpResponse>): Promise<HttpResponse> {
    const { session } = request.state;
    if (!session) {
      throw new TenonError('E_SESSION_MISSING', 'The csrf middleware ran on a route with no session.', {
        hint: 'Put the session middleware ahead of it, or use web, which is both.',
      });
    }
    await this.#csrf.verify(session, request);
    return next();
  }

  async #open(cookie: string | undefined): Promise<VisitorSession> {
    const opened = this.#signer.open(cookie);
    return new VisitorSession(
      opened && (await this.#useStore(() => this.#store.load(opened.id, opened.needsSigning))),
    );
  }

  /** Gives the cookie's new value, which is empty to remove it. */
  async #save(session: VisitorSession): Promise<string | undefined> {
    const outcome = session.seal();
    if (!this.#store.hasWork(outcome)) return undefined;
    const write = async (): Promise<boolean> => {
      const isWritten = await this.#useStore(() => this.#store.save(session.id, outcome));
      this.#pruneIfDue();
      return isWritten;
    };
    const isEnded = outcome.fate === 'invalidated' && !outcome.isNeeded;
    const isPostponed = this.#driver.postpone?.(() => write().then(() => {}, this.#onError));
    if (isPostponed ? !isEnded : await write()) return this.#signer.sign(session.id);
    // If another request ended it, that one's answer holds the cookie that the browser should keep.
    return isEnded ? '' : undefined;
  }

  /** Writes set it off, so it needs no timer. */
  #pruneIfDue(): void {
    const now = this.#clock.now();
    if (now < this.#pruneAt || this.#pruning || this.#isClosed) return;
    this.#pruneAt = now + PRUNE_INTERVAL_MS;
    this.#pruning = withFreshContext({}, () => this.prune())
      .catch(this.#onError)
      .finally(() => (this.#pruning = undefined));
  }

  async #useStore<R>(work: () => Promise<R>): Promise<R> {
    if (this.#isClosed) throw closed();
    try {
      return await work();
    } catch (error) {
      throw storeFailure(error);
    }
  }
}
