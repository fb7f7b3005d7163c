export {
  AuthenticationFailed,
  AuthorizationDenied,
  UserLoggedIn,
  UserLoggedOut,
  type AuthUser,
  type Credentials,
  type RequestAuth,
} from '@tenonjs/contracts';
export type { Abilities, Denial, Policies } from './abilities.js';
export type { AccessToken, AccessTokens, NewTokenOptions } from './access-tokens.js';
export { Auth, type AuthOptions } from './auth.js';
export type { AuthConfig } from './configured-auth.js';
export { createAuth } from './create-auth.js';
export { createGate, deny, Gate, type GateOptions } from './gate.js';
export type { Guard, GuardRequest, Identity } from './guard.js';
export { createHasher, Hasher, type HasherOptions } from './hasher.js';
export { TokenDriver, type TokenRecord } from './token-driver.js';
export type { UserProvider } from './user-provider.js';
