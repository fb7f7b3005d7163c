import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { TenonError, toMilliseconds, type AuthUser, type Clock, type Duration } from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { idOf, invalidOption } from './errors.js';
import type { Failure } from './guard.js';
import type { TokenDriver, TokenRecord } from './token-driver.js';

export interface AccessToken {
  readonly id: string;
  readonly name: string;
  readonly abilities: readonly string[];
  readonly createdAt: Date;
  readonly expiresAt: Date | undefined;
  /** To the nearest minute or so. */
  readonly lastUsedAt: Date | undefined;
}

export interface NewTokenOptions {
  name?: string | undefined;
  /** `['*']` by default, which is every ability. */
  abilities?: readonly string[] | undefined;
  /** Null is never. By default it is the configured one. */
  expiresIn?: Duration | (string & {}) | null | undefined;
  guard?: string | undefined;
}

/** A `guard` says which user provider the user is from. It is needed only where there are several. */
export interface AccessTokens {
  /** Only a hash is stored, so this is the one chance to see `plainTextToken`. */
  create(
    user: AuthUser,
    options?: NewTokenOptions,
  ): Promise<AccessToken & { readonly plainTextToken: string }>;
  /** Oldest first, with expired ones that have not been pruned. */
  list(user: AuthUser, guard?: string): Promise<AccessToken[]>;
  /** False if this user has no such token. */
  revoke(user: AuthUser, tokenId: string, guard?: string): Promise<boolean>;
  revokeAll(user: AuthUser, guard?: string): Promise<number>;
  /** Removes the tokens that have expired, and gives their count. */
  prune(): Promise<number>;
}

export interface TokenOptions {
  /** A function is called at the first use. */
  driver?: TokenDriver | (() => Promise<TokenDriver>) | undefined;
  /** By default tokens never expire. */
  expiresIn?: NewTokenOptions['expiresIn'];
}

interface Surroundings {
  readonly clock: Clock;
  readonly onError: (error: unknown) => void;
  readonly providerOf: (guard: string | undefined) => string;
}

/** The prefix holds the format's version, and lets a secret scanner know a token. */
const PREFIX = 'tn1_';
const FORMAT = /^tn1_[\w-]{43}$/;
const USE_PRECISION_MS = 60_000;
const LATEST_DATE = 8.64e15;

export class TokenStore implements AccessTokens {
  readonly #around: Surroundings;
  readonly #lifetimeMs: number | undefined;
  readonly #touches = new Map<string, Promise<unknown>>();
  #source: TokenOptions['driver'];

  constructor(options: TokenOptions, around: Surroundings) {
    refuseUnknownOptions('The auth option tokens', options, ['driver', 'expiresIn']);
    const { driver } = options;
    if (driver !== undefined && typeof driver !== 'function' && typeof driver?.find !== 'function') {
      throw invalidOption('tokens.driver', 'a driver, such as databaseDriver({ db })');
    }
    this.#source = driver;
    this.#lifetimeMs = lifetimeOf(options.expiresIn ?? null);
    this.#around = around;
  }

  async create(user: AuthUser, options: NewTokenOptions = {}): ReturnType<AccessTokens['create']> {
    refuseUnknownOptions('tokens.create()', options, ['name', 'abilities', 'expiresIn', 'guard']);
    const { name = 'default', abilities = ['*'], expiresIn } = options;
    const userId = idOf(user);
    if (!isLabel(name)) throw invalidOption('name', 'one line of 1 to 255 characters');
    if (!isLabel(userId)) throw invalidOption('user.id', 'one line of 1 to 255 characters');
    if (!Array.isArray(abilities) || abilities.length > 100 || !abilities.every(isLabel)) {
      throw invalidOption('abilities', 'a list of at most 100 names, each of 1 to 255 characters');
    }
    const lifetimeMs = expiresIn === undefined ? this.#lifetimeMs : lifetimeOf(expiresIn);
    const plainTextToken = PREFIX + randomBytes(32).toString('base64url');
    const now = this.#now();
    const record: TokenRecord = {
      id: randomUUID(),
      hash: hashOf(plainTextToken),
      provider: this.#around.providerOf(options.guard),
      userId,
      name,
      abilities: [...abilities],
      createdAt: now,
      expiresAt: lifetimeMs && Math.min(now + lifetimeMs, LATEST_DATE),
      lastUsedAt: undefined,
    };
    await (await this.#driver()).insert(record);
    return { ...describe(record), plainTextToken };
  }

  async list(user: AuthUser, guard?: string): Promise<AccessToken[]> {
    return (await this.#ownedBy(user, guard)).sort((a, b) => a.createdAt - b.createdAt).map(describe);
  }

  async revoke(user: AuthUser, tokenId: string, guard?: string): Promise<boolean> {
    const record = (await this.#ownedBy(user, guard)).find(({ id }) => id === tokenId);
    return record !== undefined && (await this.remove(record)) > 0;
  }

  async revokeAll(user: AuthUser, guard?: string): Promise<number> {
    const hashes = (await this.#ownedBy(user, guard)).map(({ hash }) => hash);
    return (await this.#driver()).remove(hashes);
  }

  async prune(): Promise<number> {
    return (await this.#driver()).prune(this.#now());
  }

  async verify(token: unknown, provider: string): Promise<TokenRecord | Failure> {
    if (typeof token !== 'string' || !FORMAT.test(token)) return 'malformed';
    const record = await (await this.#driver()).find(hashOf(token));
    if (record?.provider !== provider) return 'invalid';
    return record.expiresAt !== undefined && record.expiresAt <= this.#now() ? 'expired' : record;
  }

  async remove({ hash }: TokenRecord): Promise<number> {
    return (await this.#driver()).remove([hash]);
  }

  /** The request does not wait: on SQLite a read would queue behind every writer. */
  noteUse({ hash, lastUsedAt = -Infinity }: TokenRecord): void {
    const now = this.#now();
    if (now - lastUsedAt < USE_PRECISION_MS || this.#touches.has(hash)) return;
    const touch = withFreshContext({}, async () => (await this.#driver()).touch(hash, now));
    this.#touches.set(
      hash,
      touch.catch(this.#around.onError).finally(() => this.#touches.delete(hash)),
    );
  }

  async settle(): Promise<void> {
    await Promise.all(this.#touches.values());
  }

  async #ownedBy(user: AuthUser, guard: string | undefined): Promise<TokenRecord[]> {
    return (await this.#driver()).list(this.#around.providerOf(guard), idOf(user));
  }

  #driver(): TokenDriver | Promise<TokenDriver> {
    const source = this.#source;
    if (typeof source === 'function') return source().then((driver) => (this.#source = driver));
    if (source) return source;
    throw new TenonError('E_NOT_CONFIGURED', 'There is nowhere to keep access tokens.', {
      hint: 'Pass tokens: { driver } to createAuth(), with a driver from @tenonjs/auth/database or /memory.',
    });
  }

  #now(): number {
    return Math.floor(this.#around.clock.now());
  }
}

/** A token is 256 random bits, so there is nothing for a slow hash to protect. */
function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

function lifetimeOf(duration: Duration | (string & {}) | null): number | undefined {
  const milliseconds = duration === null ? undefined : toMilliseconds(duration);
  if (milliseconds === 0) throw invalidOption('expiresIn', 'a duration above 0, or null for never');
  return milliseconds;
}

function isLabel(text: unknown): boolean {
  return typeof text === 'string' && /^[^\p{Cc}\p{Cs}]{1,255}$/u.test(text);
}

function describe({ id, name, abilities, createdAt, expiresAt, lastUsedAt }: TokenRecord): AccessToken {
  const date = (time: number | undefined): Date | undefined =>
    time === undefined ? undefined : new Date(time);
  return {
    id,
    name,
    abilities: [...abilities],
    createdAt: new Date(createdAt),
    expiresAt: date(expiresAt),
    lastUsedAt: date(lastUsedAt),
  };
}
