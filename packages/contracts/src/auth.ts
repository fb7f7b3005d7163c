import { frameworkToken, type Token } from './token.js';

/** Whoever logs in. An application declares its own fields by declaration merging. */
export interface AuthUser {
  readonly id: string | number;
}

/** Who made one request. */
export interface RequestAuth {
  /** Undefined until a guard has recognised someone. */
  readonly user: AuthUser | undefined;
  /** The name of the guard that did. */
  readonly guard: string | undefined;
  /** Whether the bearer token has the ability. A user who logged in by session has them all. */
  tokenCan(ability: string): boolean;
}

export interface Authenticator {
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

export class AuthorizationDenied {
  static readonly eventName = 'tenon.auth.authorization-denied';

  constructor(
    readonly ability: string,
    readonly userId: string | number | undefined,
  ) {}
}
