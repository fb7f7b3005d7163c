import type { Token } from '@tenonjs/contracts';
import { frameworkToken } from '@tenonjs/contracts/support';

/** Times are milliseconds since 1970. */
export interface TokenRecord {
  /** A UUID, which is no secret. */
  readonly id: string;
  /** The token's SHA-256, in hexadecimal. */
  readonly hash: string;
  /** The name of the owner's user provider. */
  readonly provider: string;
  readonly userId: string;
  readonly name: string;
  readonly abilities: readonly string[];
  readonly createdAt: number;
  readonly expiresAt: number | undefined;
  readonly lastUsedAt: number | undefined;
}

/** Keeps access tokens. It compares text exactly, and may give records that have expired. */
export interface TokenDriver {
  insert(record: TokenRecord): Promise<void>;
  find(hash: string): Promise<TokenRecord | undefined>;
  /** In any order. */
  list(provider: string, userId: string): Promise<TokenRecord[]>;
  /** Gives how many there were. */
  remove(hashes: readonly string[]): Promise<number>;
  /** Sets `lastUsedAt`, unless the token is gone. */
  touch(hash: string, now: number): Promise<void>;
  /** Removes what has expired, and gives the count. */
  prune(now: number): Promise<number>;
}

/** Bind it to keep an application's tokens somewhere else. */
export const TokenDriver: Token<TokenDriver> = frameworkToken('TokenDriver');
