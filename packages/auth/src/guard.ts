import type { AuthenticationFailed, AuthUser, Session } from '@tenonjs/contracts';

/** What a guard may know of a request. */
export interface GuardRequest {
  readonly ip?: string | undefined;
  readonly path?: string | undefined;
  readonly session?: Session | undefined;
  /** It is asked for lower-case names. */
  header(name: string): string | null | undefined;
}

export interface Identity {
  readonly user: AuthUser;
  /** Without them, or with `*`, the request has every ability. */
  readonly abilities?: readonly string[] | undefined;
}

export type Failure = AuthenticationFailed['reason'];

/** One way to recognise a user. It is shared by all requests. */
export interface Guard {
  /** The value of `WWW-Authenticate` in a 401. */
  challenge(failure: Failure): string;
  /** Gives `missing` when the request does not try this way at all. */
  identify(request: GuardRequest): Identity | Failure | Promise<Identity | Failure>;
  /** For a token that did not come in a header. */
  identifyToken?(token: string): Identity | Failure | Promise<Identity | Failure>;
  /** A guard that has it sends browsers to the login page. */
  login?(request: GuardRequest, user: AuthUser): unknown;
  logout?(request: GuardRequest): unknown;
}
