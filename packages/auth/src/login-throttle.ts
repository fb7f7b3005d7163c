import { createHash } from 'node:crypto';
import { toMilliseconds, type Clock, type Duration, type RateLimiter } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidOption, wholeNumber } from './errors.js';
import type { UserFields } from './user-provider.js';

export interface ThrottleOptions {
  /** For one name from one address. A login clears the count. 5 by default. */
  maxAttempts?: number | undefined;
  /** For all names from one address, right passwords included. 60 by default. */
  maxPerAddress?: number | undefined;
  /** One minute by default. */
  window?: Duration | (string & {}) | undefined;
}

export type Limiter = Pick<RateLimiter, 'consume' | 'clear'>;

/** An attempt is counted before its password is checked, so parallel ones cannot pass the limit. */
export class LoginThrottle {
  readonly #limiter: Limiter;
  readonly #maxAttempts: number;
  readonly #maxPerAddress: number;
  readonly #seconds: number;

  constructor(options: ThrottleOptions, limiter: Limiter) {
    refuseUnknownOptions('The auth option throttle', options, ['maxAttempts', 'maxPerAddress', 'window']);
    this.#limiter = limiter;
    this.#maxAttempts = wholeNumber('throttle.maxAttempts', options.maxAttempts ?? 5, 1);
    this.#maxPerAddress = wholeNumber('throttle.maxPerAddress', options.maxPerAddress ?? 60, 1);
    this.#seconds = toMilliseconds(options.window ?? 60) / 1000;
    if (this.#seconds === 0) throw invalidOption('throttle.window', 'a duration above 0');
  }

  /** Gives the seconds to wait, or undefined if the attempt may go on. */
  async count(subject: readonly unknown[], most = this.#maxAttempts): Promise<number | undefined> {
    const { allowed, availableIn } = await this.#limiter.consume(keyOf(subject), most, this.#seconds);
    return allowed ? undefined : availableIn;
  }

  async countAddress(network: string | undefined): Promise<number | undefined> {
    return network === undefined ? undefined : this.count(['address', network], this.#maxPerAddress);
  }

  clear(subject: readonly unknown[]): Promise<void> {
    return this.#limiter.clear(keyOf(subject));
  }
}

/** A digest, since people type passwords into the name's field too. */
function keyOf(subject: readonly unknown[]): string {
  return `login:${createHash('sha256').update(JSON.stringify(subject)).digest('base64url')}`;
}

/** The spellings that a database may take for one name count as one. */
export function foldFields(fields: UserFields): string[] {
  const fold = (text: string): string =>
    text.normalize('NFKD').replaceAll(/\p{M}/gu, '').trim().toLowerCase();
  return Object.entries(fields)
    .map(([field, value]) => `${fold(field)}=${fold(String(value))}`)
    .sort();
}

/** One IPv6 customer has a whole /64 to pick addresses from. */
export function networkOf(ip: string | undefined): string | undefined {
  if (!ip?.includes(':')) return ip;
  if (ip.includes('.')) return ip.slice(ip.lastIndexOf(':') + 1);
  const [head = [], tail = []] = ip.split('::').map((part) => part.split(':').filter(Boolean));
  const zeros = Array.from({ length: 8 - head.length - tail.length }, () => '0');
  return [...head, ...zeros, ...tail]
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16).toString(16))
    .join(':');
}

/** Counts in this process, for use without a cache. */
export function localLimiter(clock: Clock): Limiter {
  const windows = new Map<string, { count: number; readonly endsAt: number }>();
  return {
    async consume(key, most, window = 60) {
      const now = clock.now();
      // All windows have one length, so those that have ended are at the front.
      for (const [oldest, { endsAt }] of windows) {
        if (endsAt > now) break;
        windows.delete(oldest);
      }
      const open = windows.get(key) ?? { count: 0, endsAt: now + toMilliseconds(window) };
      windows.set(key, open);
      const allowed = open.count < most;
      if (allowed) open.count++;
      return { allowed, remaining: most - open.count, availableIn: Math.ceil((open.endsAt - now) / 1000) };
    },
    clear: async (key) => void windows.delete(key),
  };
}
