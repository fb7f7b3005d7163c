import {
  AuthenticationFailed,
  TenonError,
  UserLoggedIn,
  UserLoggedOut,
  type AuthUser,
  type Credentials,
  type EventSink,
  type RequestAuth,
} from '@tenonjs/contracts';
import { idOf, Refusal } from './errors.js';
import type { Failure, Guard, GuardRequest, Identity } from './guard.js';
import type { Guards } from './guards.js';
import type { PasswordCheck, Verdict } from './password-check.js';

export const INTENDED = '_intended';

export interface AuthParts {
  readonly guards: Guards;
  readonly passwords: PasswordCheck;
  readonly events: EventSink | undefined;
  readonly homePath: string;
}

export interface AnswerableRequest extends GuardRequest {
  /** Sets a header of the answer, an error's too. */
  setHeader?(name: string, value: string): void;
}

export class RequestUser implements RequestAuth {
  readonly #request: AnswerableRequest;
  readonly #parts: AuthParts;
  /** So that each guard looks its user up once. */
  readonly #answers = new Map<string, Identity | Failure | Promise<Identity | Failure>>();
  #current: { readonly guard: string; readonly identity: Identity } | undefined;
  #failure: { readonly guard: string; readonly reason: Failure } | undefined;

  constructor(request: AnswerableRequest, parts: AuthParts) {
    this.#request = request;
    this.#parts = parts;
  }

  get user(): AuthUser | undefined {
    return this.#current?.identity.user;
  }

  get guard(): string | undefined {
    return this.#current?.guard;
  }

  check(): boolean {
    return this.#current !== undefined;
  }

  tokenCan(ability: string): boolean {
    if (!this.#current) return false;
    const { abilities } = this.#current.identity;
    return !abilities || abilities.includes('*') || abilities.includes(ability);
  }

  identify(...names: string[]): Promise<AuthUser | undefined> {
    if (names.length > 0) return this.#ask(names, true);
    return this.#current ? Promise.resolve(this.user) : this.#ask([this.#parts.guards.defaultName], true);
  }

  userOf(name: string): Promise<AuthUser | undefined> {
    return this.#ask([name], !this.#current && name === this.#parts.guards.defaultName);
  }

  async authenticate(...names: string[]): Promise<AuthUser> {
    const user = await this.identify(...names);
    if (user) return user;
    const { guards } = this.#parts;
    const asked = names.length > 0 ? names : [guards.defaultName];
    const failure = this.#failure;
    if (!failure || !asked.includes(failure.guard)) this.#report(asked[0]!, 'missing');
    const challenges = asked.map((name) =>
      guards.named(name).challenge(name === failure?.guard ? failure.reason : 'missing'),
    );
    const lacksSession = !this.#request.session && guards.anyLogsIn(asked);
    const hint = lacksSession
      ? 'The request has no session. Put the web middleware ahead of auth, or name a token guard, as in auth:api.'
      : 'Log in, or send a valid token as "Authorization: Bearer <token>".';
    throw this.#refusal('E_UNAUTHENTICATED', 'The request needs a valid login or token.', 401, hint, {
      'WWW-Authenticate': [...new Set(challenges)].join(', '),
    });
  }

  async attempt(credentials: Credentials, name = this.#parts.guards.defaultName): Promise<boolean> {
    const guard = this.#loginGuard(name);
    const user = await this.validate(credentials, name);
    // With the hash that was checked: if the password has changed since, this login is over at once.
    if (user) await this.#login(name, guard, user);
    return user !== undefined;
  }

  async validate(
    credentials: Credentials,
    name = this.#parts.guards.defaultName,
  ): Promise<AuthUser | undefined> {
    const { passwords, guards } = this.#parts;
    return this.#conclude(
      name,
      await passwords.ofCredentials(guards.providerOf(name), credentials, this.#request.ip),
    );
  }

  async login(user: AuthUser, name = this.#parts.guards.defaultName): Promise<void> {
    const guard = this.#loginGuard(name);
    const provider = this.#parts.guards.providerOf(name);
    // The caller's copy may lack the password's hash, or hold an old one.
    const stored = await provider.users.findById(idOf(user));
    if (stored) return this.#login(name, guard, stored);
    throw new TenonError(
      'E_USER_UNKNOWN',
      `The user provider "${provider.name}" has no user ${idOf(user)}.`,
      {
        hint: 'Save the user first, and check which provider the guard names.',
      },
    );
  }

  async logout(name = this.guard ?? this.#parts.guards.defaultName): Promise<void> {
    const { guards, events } = this.#parts;
    const guard = guards.named(name);
    if (!guard.logout) throw unsupported(name, 'out');
    const earlier = this.#current;
    let user: AuthUser | undefined;
    try {
      user = await this.identify(name);
    } finally {
      // Even when the user cannot be looked up.
      await guard.logout(this.#request);
      this.#answers.set(name, 'missing');
      this.#current = earlier?.guard === name ? undefined : earlier;
    }
    if (user && events?.hasListeners(UserLoggedOut))
      events.emit(new UserLoggedOut(name, user.id, this.#request.ip));
  }

  async verifyPassword(password: unknown, guard?: string): Promise<boolean> {
    const user = await (guard === undefined ? this.identify() : this.userOf(guard));
    if (!user) return false;
    const { passwords, guards } = this.#parts;
    const name = guard ?? this.guard!;
    return (
      this.#conclude(name, await passwords.ofUser(guards.providerOf(name), user, password)) !== undefined
    );
  }

  intended(fallback = this.#parts.homePath): string {
    const path = this.#request.session?.pull(INTENDED);
    return isLocalPath(path) ? path : fallback;
  }

  async #ask(names: readonly string[], becomesCurrent: boolean): Promise<AuthUser | undefined> {
    const { guards } = this.#parts;
    let failure: { guard: string; reason: Failure } | undefined;
    for (const name of names) {
      const guard = guards.named(name);
      const asked =
        this.#answers.get(name) ?? guards.actorOf(this.#request, name) ?? guard.identify(this.#request);
      this.#answers.set(name, asked);
      const answer = await asked;
      if (typeof answer === 'object') return becomesCurrent ? this.#become(name, answer) : answer.user;
      // The session middleware may not have run yet.
      if (answer === 'missing') this.#answers.delete(name);
      else failure ??= { guard: name, reason: answer };
    }
    if (failure && failure.guard !== this.#failure?.guard) this.#report(failure.guard, failure.reason);
    this.#failure = failure ?? this.#failure;
    return undefined;
  }

  #loginGuard(name: string): Guard {
    const guard = this.#parts.guards.named(name);
    if (!guard.login) throw unsupported(name, 'in');
    return guard;
  }

  async #login(name: string, guard: Guard, user: AuthUser): Promise<void> {
    await guard.login!(this.#request, user);
    this.#become(name, { user });
    const { events } = this.#parts;
    if (events?.hasListeners(UserLoggedIn)) events.emit(new UserLoggedIn(name, user.id, this.#request.ip));
  }

  #become(guard: string, identity: Identity): AuthUser {
    this.#answers.set(guard, identity);
    this.#current = { guard, identity };
    return identity.user;
  }

  #conclude(guard: string, verdict: Verdict): AuthUser | undefined {
    if (!verdict.failure) return verdict.user;
    this.#report(guard, verdict.failure);
    if (verdict.failure !== 'throttled') return undefined;
    const { seconds } = verdict;
    const message = `Too many attempts. Try again in ${seconds} ${seconds === 1 ? 'second' : 'seconds'}.`;
    throw this.#refusal('E_LOGIN_THROTTLED', message, 429, 'The limits are under auth.throttle.', {
      'Retry-After': String(seconds),
    });
  }

  #refusal(
    code: string,
    message: string,
    status: number,
    hint: string,
    headers: Record<string, string>,
  ): Refusal {
    for (const [name, value] of Object.entries(headers)) this.#request.setHeader?.(name, value);
    return new Refusal(code, message, { status, hint }, headers);
  }

  #report(guard: string, reason: Failure): void {
    const { events } = this.#parts;
    if (!events?.hasListeners(AuthenticationFailed)) return;
    events.emit(new AuthenticationFailed(guard, reason, this.#request.ip, this.#request.path));
  }
}

/** Browsers take `//host` and `/\host` for another site, and drop tabs and line ends before they look. */
export function isLocalPath(path: unknown): path is string {
  return typeof path === 'string' && /^\/(?![/\\])[!-~]{0,4096}$/.test(path);
}

function unsupported(guard: string, direction: 'in' | 'out'): TenonError {
  return new TenonError('E_LOGIN_UNSUPPORTED', `The guard "${guard}" cannot log a user ${direction}.`, {
    hint: 'Name a session guard. To trade a password for a token, call validate() and then tokens.create().',
  });
}
