import {
  AuthenticationFailed,
  TenonError,
  type AuthUser,
  type HttpRequest,
  type RequestAuth,
} from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { closeAll, refuseUnknownOptions } from '@tenonjs/contracts/support';
import { TokenStore } from './access-tokens.js';
import type { Auth, AuthOptions } from './auth.js';
import { idOf, invalidOption } from './errors.js';
import { AbilityGate } from './gate.js';
import type { GuardRequest } from './guard.js';
import { Guards } from './guards.js';
import { createHasher } from './hasher.js';
import { localLimiter, LoginThrottle } from './login-throttle.js';
import { authMiddleware } from './middleware.js';
import { PasswordCheck } from './password-check.js';
import { RequestUser, type AnswerableRequest, type AuthParts } from './request-auth.js';

export const SETTINGS = ['default', 'guards', 'providers', 'tokens', 'throttle', 'loginPath', 'homePath'];

const DEFAULT_GUARDS = { web: { driver: 'session' }, api: { driver: 'token' } };

export function createAuth(options: AuthOptions): Auth {
  refuseUnknownOptions('createAuth()', options, [
    ...SETTINGS,
    'hasher',
    'limiter',
    'resolve',
    'events',
    'clock',
    'onError',
  ]);
  const {
    clock = Date,
    hasher = createHasher(),
    throttle = {},
    loginPath = '/login',
    homePath = '/',
    events,
    resolve,
  } = options;
  const { limiter = localLimiter(clock), onError = (error) => process.emitWarning(error as Error) } = options;
  if (loginPath !== null) checkDestination('loginPath', loginPath);
  checkDestination('homePath', homePath);

  const providerOf = (guard: string | undefined): string => guards.providerOf(guards.forTokens(guard)).name;
  const tokens = new TokenStore(options.tokens ?? {}, { clock, onError, providerOf });
  const guards: Guards = new Guards(
    options.default ?? 'web',
    options.guards ?? DEFAULT_GUARDS,
    options.providers,
    tokens,
  );
  const passwords = new PasswordCheck(
    hasher,
    throttle === false ? undefined : new LoginThrottle(throttle, limiter),
  );
  const parts: AuthParts = { guards, passwords, events, homePath };

  const authOf = (request: HttpRequest): RequestAuth =>
    (request.state.auth ??= new RequestUser(new RoutedRequest(request), parts));
  const soFar = (): RequestAuth | undefined => currentContext().request?.state.auth;
  const currentUser = async (): Promise<AuthUser | undefined> => {
    const { request } = currentContext();
    return request && authOf(request).identify();
  };
  const current = (): RequestAuth => {
    const { request } = currentContext();
    if (request) return authOf(request);
    throw new TenonError(
      'E_REQUEST_MISSING',
      'Auth was asked about the current request, and there is none.',
      {
        hint: "Outside Tenon's router, call the method on auth.forRequest({ header, ip, session }).",
      },
    );
  };
  const gate = new AbilityGate({ user: currentUser, resolve, events });
  const close = (): Promise<void> =>
    closeAll([() => tokens.settle(), () => guards.close(), () => guards.providers.close()]);

  const auth: Auth = {
    tokens,
    gate,
    hasher,
    middleware: authMiddleware({ guards, gate, loginPath, homePath, authOf }),
    user: () => soFar()?.user,
    id: () => soFar()?.user?.id,
    check: () => soFar()?.user !== undefined,
    guest: () => soFar()?.user === undefined,
    tokenCan: (ability) => soFar()?.tokenCan(ability) ?? false,
    identify: async (...names) => current().identify(...names),
    userOf: async (guard) => current().userOf(guard),
    authenticate: async (...names) => current().authenticate(...names),
    attempt: async (credentials, guard) => current().attempt(credentials, guard),
    validate: async (credentials, guard) => current().validate(credentials, guard),
    login: async (user, guard) => current().login(user, guard),
    logout: async (guard) => current().logout(guard),
    verifyPassword: async (password, guard) => current().verifyPassword(password, guard),
    intended: (fallback) => current().intended(fallback),

    forRequest(request) {
      if ('state' in request) return authOf(request);
      if (typeof request.header !== 'function')
        throw invalidOption('header', 'a function that gives a header by name');
      return new RequestUser(request, parts);
    },

    async userForToken(token, guard) {
      const name = guards.forTokens(guard);
      const answer = await guards.named(name).identifyToken!(token);
      if (typeof answer === 'object') return answer.user;
      const { ip, path } = currentContext().request ?? {};
      if (events?.hasListeners(AuthenticationFailed))
        events.emit(new AuthenticationFailed(name, answer, ip, path));
      return undefined;
    },

    headersActingAs(user, actor = {}) {
      refuseUnknownOptions('headersActingAs()', actor, ['guard', 'abilities']);
      idOf(user);
      return guards.headersFor({ user, guard: actor.guard, abilities: actor.abilities });
    },

    extend(driver, factory) {
      guards.extend(driver, (config, name) => factory(config, name, guards.providerOf(name).users));
      return auth;
    },

    provider(driver, factory) {
      guards.providers.extend(driver, factory);
      return auth;
    },

    close,
    [Symbol.asyncDispose]: close,
  };
  return auth;
}

/** Reads lazily: the session may come later, and the address is not free to work out. */
class RoutedRequest implements AnswerableRequest {
  readonly #request: HttpRequest;

  constructor(request: HttpRequest) {
    this.#request = request;
  }

  get ip(): string | undefined {
    return this.#request.ip;
  }

  get path(): string {
    return this.#request.path;
  }

  get session(): GuardRequest['session'] {
    return this.#request.state.session;
  }

  header(name: string): string | undefined {
    return this.#request.header(name);
  }

  setHeader(name: string, value: string): void {
    this.#request.setHeader(name, value);
  }
}

function checkDestination(option: string, value: unknown): void {
  if (typeof value !== 'string' || !/^(?:\/|https?:\/\/)\S*$/.test(value))
    throw invalidOption(option, 'a path that starts with /, or a URL');
}
