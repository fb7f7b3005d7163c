import type {
  Authenticator,
  AuthUser,
  Clock,
  EventSink,
  HttpMiddleware,
  HttpRequest,
  RequestAuth,
  Resolve,
  Token,
} from '@tenonjs/contracts';
import { frameworkToken, type DriverConfig } from '@tenonjs/contracts/support';
import type { AccessTokens, TokenOptions } from './access-tokens.js';
import type { Gate } from './gate.js';
import type { Guard, GuardRequest } from './guard.js';
import type { GuardConfig } from './guards.js';
import type { Hasher } from './hasher.js';
import type { Limiter, ThrottleOptions } from './login-throttle.js';
import type { AuthAlias } from './middleware.js';
import type { UserProvider } from './user-provider.js';

/** The methods that it shares with `RequestAuth` act on the request in the ambient context. */
export interface Auth extends Authenticator, Omit<RequestAuth, 'user' | 'guard'>, AsyncDisposable {
  readonly tokens: AccessTokens;
  readonly gate: Gate;
  readonly hasher: Hasher;
  /** For Tenon's router, by alias. */
  readonly middleware: Readonly<Record<AuthAlias, HttpMiddleware>>;
  /** Whom a guard has recognised so far. Undefined outside a request. */
  user(): AuthUser | undefined;
  id(): AuthUser['id'] | undefined;
  guest(): boolean;
  /** For another server, pass the request's headers, address and session, and keep the result for that request. */
  forRequest(request: HttpRequest | GuardRequest): RequestAuth;
  /** Adds a driver for guards. */
  extend(driver: string, factory: (config: DriverConfig, name: string, users: UserProvider) => Guard): this;
  /** Adds a driver for user providers. */
  provider(driver: string, factory: (config: DriverConfig, name: string) => UserProvider): this;
  /** Waits until the last uses of tokens are written. */
  close(): Promise<void>;
}

export const Auth: Token<Auth> = frameworkToken('Auth');

export interface AuthSettings {
  /** The guard that is meant where none is named. `web` by default. */
  default?: string | undefined;
  /** By default `web` on the session and `api` on tokens, both with the provider `users`. */
  guards?: Readonly<Record<string, GuardConfig>> | undefined;
  providers: Readonly<Record<string, DriverConfig | UserProvider>>;
  /** False turns it off. */
  throttle?: ThrottleOptions | false | undefined;
  /** Where `auth` sends a browser: `/login` by default. With null it gets the 401 too. */
  loginPath?: string | null | undefined;
  /** Where `guest` sends a user, and `intended()` falls back to: `/` by default. */
  homePath?: string | undefined;
}

export interface AuthOptions extends AuthSettings {
  tokens?: TokenOptions | undefined;
  hasher?: Hasher | undefined;
  /** Counts login attempts. Without it each process counts for itself. */
  limiter?: Limiter | undefined;
  /** Makes the policies that are classes. */
  resolve?: Resolve | undefined;
  events?: EventSink | undefined;
  clock?: Clock | undefined;
  /** Hears of failures that no request waits for. By default they become process warnings. */
  onError?: ((error: unknown) => void) | undefined;
}
