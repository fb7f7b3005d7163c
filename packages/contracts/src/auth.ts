import type { HttpRequest } from './http.js';
import { frameworkToken, type Token } from './token.js';

// Apart from `AuthUser`, since a merged declaration can narrow only a field that is inherited.
interface Identified {
  readonly id: string | number;
}

/** Whoever logs in. An application gives it its type: `interface AuthUser extends User { id: number }`. */
export interface AuthUser extends Identified {}

/** A password, and the fields that a user must have, such as `{ email, password }`. */
export interface Credentials {
  readonly password: string;
  readonly [field: string]: string | number | boolean;
}

/** Who made one request. Where no guard is named, the default one is meant. */
export interface RequestAuth {
  /** Undefined until a guard has recognised someone. */
  readonly user: AuthUser | undefined;
  /** The name of the guard that did. */
  readonly guard: string | undefined;
  /** Whether the bearer token has the ability. A user who logged in by session has them all. */
  tokenCan(ability: string): boolean;
  /** Whether there is a `user`. */
  check(): boolean;
  /** Asks the guards in turn, and gives the first user that one recognises. */
  identify(...guards: string[]): Promise<AuthUser | undefined>;
  /** Whom that guard recognises. Unlike `identify`, it never puts another guard's user in the place of `user`. */
  userOf(guard: string): Promise<AuthUser | undefined>;
  /** Like `identify`, but rejects with a 401 error when there is nobody. */
  authenticate(...guards: string[]): Promise<AuthUser>;
  /** Logs in if the credentials are right. Rejects with a 429 error after too many attempts. */
  attempt(credentials: Credentials, guard?: string): Promise<boolean>;
  /** Gives the owner of the credentials, without logging in. It is throttled like `attempt`. */
  validate(credentials: Credentials, guard?: string): Promise<AuthUser | undefined>;
  login(user: AuthUser, guard?: string): Promise<void>;
  /** Ends the session, or revokes the token that the request came with. */
  logout(guard?: string): Promise<void>;
  /** Whether this is the password of the current user, or of that guard's. It is throttled like `attempt`. */
  verifyPassword(password: unknown, guard?: string): Promise<boolean>;
  /** Gives, once, the path that the visitor was sent to the login page from. */
  intended(fallback?: string): string;
}

export interface Authenticator {
  /** Gives `request.state.auth`, and sets it first on a route with no auth middleware. It asks no guard. */
  forRequest(request: HttpRequest): RequestAuth;
  /** The owner of a bearer token that came some other way than in a header, such as in a WebSocket message. */
  userForToken(token: string, guard?: string): Promise<AuthUser | undefined>;
  /** For tests: headers that make a request to this application, in this process, come from the user. */
  headersActingAs(
    user: AuthUser,
    options?: { guard?: string | undefined; abilities?: readonly string[] | undefined },
  ): Record<string, string>;
}

export const Authenticator: Token<Authenticator> = frameworkToken('Authenticator');

/** Decides what the current request's user may do. An ability that nobody defined is denied. */
export interface Gate {
  has(ability: string): boolean;
  allows(ability: string, ...subjects: unknown[]): Promise<boolean>;
  /** Rejects with a 403 error unless it is allowed. */
  authorize(ability: string, ...subjects: unknown[]): Promise<void>;
  forUser(user: AuthUser | undefined): Gate;
}

export const Gate: Token<Gate> = frameworkToken('Gate');

/** A guard found no user, or a login failed. It never holds the credentials. */
export class AuthenticationFailed {
  static readonly eventName = 'tenon.auth.authentication-failed';

  constructor(
    readonly guard: string,
    readonly reason: 'missing' | 'malformed' | 'invalid' | 'expired' | 'throttled',
    readonly ip: string | undefined,
    readonly path: string | undefined,
  ) {}
}

export class UserLoggedIn {
  static readonly eventName = 'tenon.auth.logged-in';

  constructor(
    readonly guard: string,
    readonly userId: string | number,
    readonly ip: string | undefined,
  ) {}
}

export class UserLoggedOut {
  static readonly eventName = 'tenon.auth.logged-out';

  constructor(
    readonly guard: string,
    readonly userId: string | number,
    readonly ip: string | undefined,
  ) {}
}

export class AuthorizationDenied {
  static readonly eventName = 'tenon.auth.authorization-denied';

  constructor(
    readonly ability: string,
    readonly userId: string | number | undefined,
  ) {}
}
