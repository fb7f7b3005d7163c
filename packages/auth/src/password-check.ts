import { TenonError, type AuthUser } from '@tenonjs/contracts';
import { idOf } from './errors.js';
import type { Hasher } from './hasher.js';
import { foldFields, networkOf, type LoginThrottle } from './login-throttle.js';
import { passwordOf, type UserFields, type UserProvider } from './user-provider.js';

export interface NamedProvider {
  readonly name: string;
  readonly users: UserProvider;
}

export type Verdict =
  | { readonly user: AuthUser; readonly failure?: undefined }
  | { readonly failure: 'malformed' | 'invalid' }
  | { readonly failure: 'throttled'; readonly seconds: number };

const MOST_FIELDS = 10;
const LONGEST_VALUE = 1024;

/** Checks passwords, in a way that tells nobody which users exist. */
export class PasswordCheck {
  readonly #hasher: Hasher;
  readonly #throttle: LoginThrottle | undefined;

  constructor(hasher: Hasher, throttle: LoginThrottle | undefined) {
    this.#hasher = hasher;
    this.#throttle = throttle;
  }

  async ofCredentials(
    { name, users }: NamedProvider,
    credentials: unknown,
    ip: string | undefined,
  ): Promise<Verdict> {
    if (!users.findByCredentials) {
      throw new TenonError(
        'E_LOGIN_UNSUPPORTED',
        `The user provider "${name}" cannot find a user by credentials.`,
        {
          hint: 'Give it a findByCredentials function.',
        },
      );
    }
    const { password, ...fields } = Object(credentials) as Record<string, unknown>;
    if (typeof password !== 'string' || !namesSomeone(fields)) return { failure: 'malformed' };

    const throttle = this.#throttle;
    const network = networkOf(ip);
    const byName = ['name', name, foldFields(fields), network];
    const seconds = (await throttle?.countAddress(network)) ?? (await throttle?.count(byName));
    if (seconds !== undefined) return { failure: 'throttled', seconds };

    const found = await users.findByCredentials(fields);
    // Other fields may lead to the same user. Past this limit the answer is that for an unknown one.
    const byUser = ['user', name, found ? idOf(found) : foldFields(fields), network];
    const isLockedOut = (await throttle?.count(byUser)) !== undefined;
    const hash = found && !isLockedOut ? passwordOf(users, found) : undefined;
    if (!(await this.#hasher.check(password, hash)) || !found || !hash) return { failure: 'invalid' };

    const user = await this.#upgraded(users, found, password, hash);
    if (!user) return { failure: 'invalid' };
    await Promise.all([throttle?.clear(byName), throttle?.clear(byUser)]);
    return { user };
  }

  /** Counted by the user alone: whoever has taken over a session can change their address. */
  async ofUser({ name, users }: NamedProvider, user: AuthUser, password: unknown): Promise<Verdict> {
    if (typeof password !== 'string') return { failure: 'malformed' };
    const subject = ['confirm', name, idOf(user)];
    const seconds = await this.#throttle?.count(subject);
    if (seconds !== undefined) return { failure: 'throttled', seconds };
    if (!(await this.#hasher.check(password, passwordOf(users, user)))) return { failure: 'invalid' };
    await this.#throttle?.clear(subject);
    return { user };
  }

  /** The user with a hash of today's strength, or nobody if the password was changed meanwhile. */
  async #upgraded(
    users: UserProvider,
    user: AuthUser,
    password: string,
    hash: string,
  ): Promise<AuthUser | undefined> {
    if (!users.rehash || !this.#hasher.needsRehash(hash)) return user;
    const stronger = await this.#hasher.make(password);
    await users.rehash(user, stronger, hash);
    const latest = await users.findById(idOf(user));
    if (!latest) return undefined;
    const stored = passwordOf(users, latest);
    return stored === stronger || (await this.#hasher.check(password, stored)) ? latest : undefined;
  }
}

/** A client may have sent anything. With no condition, or an object as one, a query could match everybody. */
function namesSomeone(fields: Record<string, unknown>): fields is UserFields {
  const entries = Object.entries(fields);
  const isName = (value: unknown): boolean =>
    Number.isFinite(value) ||
    (typeof value === 'string' && value !== '' && value.length <= LONGEST_VALUE && !value.includes('\0'));
  return (
    entries.length <= MOST_FIELDS &&
    entries.some(([, value]) => isName(value)) &&
    entries.every(
      ([field, value]) => /^[a-z]\w{0,62}$/i.test(field) && (isName(value) || typeof value === 'boolean'),
    )
  );
}
