import type { AuthUser } from '@tenonjs/contracts';

type Found = AuthUser | null | undefined;

export type UserFields = Readonly<Record<string, string | number | boolean>>;

/** Where a guard finds its users. Only `findById` is needed where nobody logs in by password. */
export interface UserProvider {
  /** The id always comes as text. */
  findById(id: string): Found | PromiseLike<Found>;
  /** Gets the credentials without the password. Every field must match. */
  findByCredentials?(fields: UserFields): Found | PromiseLike<Found>;
  /** By default the user's `password`. */
  passwordOf?(user: AuthUser): string | null | undefined;
  /** Stores a stronger hash of the same password, but only if the stored one is still `previous`. */
  rehash?(user: AuthUser, hash: string, previous: string): unknown;
}

export function passwordOf(provider: UserProvider, user: AuthUser): string | undefined {
  const hash = provider.passwordOf ? provider.passwordOf(user) : (user as { password?: unknown }).password;
  return typeof hash === 'string' ? hash : undefined;
}
