import type { RateLimitUse } from '@tenonjs/contracts';
import type { Settings } from '../settings.js';
import { cleanLabel } from './series.js';

/** The most clients that wait for one flush, and that are counted in one window. */
const MAX_NEAR = 200;
const MAX_COUNTED = 10_000;

export interface NearLimit {
  readonly rule: string;
  readonly client: string;
  readonly ip: string | undefined;
  readonly route: string;
  readonly limit: number;
  readonly remaining: number;
  readonly seenAt: number;
  readonly resetsAt: number;
}

/** Keeps the clients that are near a limit: a throttle's, or on other routes the default one. */
export class LimitWatch {
  readonly #settings: Settings;
  readonly #throttledRoutes = new Set<string>();
  readonly #counts = new Map<string, number>();
  #near = new Map<string, NearLimit>();
  #windowEnd = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** True if the client is near its limit. */
  throttled(use: RateLimitUse, route: string, now: number, resetsInSeconds: number): boolean {
    const { rule, client, ip, limit, remaining } = use;
    if (this.#throttledRoutes.size < MAX_COUNTED) this.#throttledRoutes.add(route);
    if (!this.#isNear(limit, remaining)) return false;
    const resetsAt = Math.round(now + resetsInSeconds * 1000);
    this.#keep({ rule, client: cleanLabel(client), ip, route, limit, remaining, seenAt: now, resetsAt });
    return true;
  }

  count(ip: string, route: string, limit: number, now: number): void {
    if (this.#throttledRoutes.has(route)) return;
    const { limitWindowMs } = this.#settings;
    const windowEnd = (Math.floor(now / limitWindowMs) + 1) * limitWindowMs;
    if (windowEnd < this.#windowEnd) return;
    if (windowEnd > this.#windowEnd) this.#counts.clear();
    this.#windowEnd = windowEnd;
    const key = `${ip} ${route}`;
    const used = (this.#counts.get(key) ?? 0) + 1;
    if (used === 1 && this.#counts.size >= MAX_COUNTED) return;
    this.#counts.set(key, used);
    const remaining = Math.max(0, limit - used);
    if (this.#isNear(limit, remaining))
      this.#keep({ rule: '', client: ip, ip, route, limit, remaining, seenAt: now, resetsAt: windowEnd });
  }

  take(): NearLimit[] {
    const taken = [...this.#near.values()];
    this.#near = new Map();
    return taken;
  }

  #isNear(limit: number, remaining: number): boolean {
    return usageOf({ limit, remaining }) >= this.#settings.limitThreshold;
  }

  #keep(near: NearLimit): void {
    const key = keyOfLimit(near);
    if (this.#near.size < MAX_NEAR || this.#near.has(key)) this.#near.set(key, near);
  }
}

export function keyOfLimit({ rule, client, route }: NearLimit): string {
  return JSON.stringify([rule, client, route]);
}

/** From 0 to 1. */
export function usageOf({ limit, remaining }: Pick<NearLimit, 'limit' | 'remaining'>): number {
  return remaining <= 0 ? 1 : (limit - remaining) / limit;
}
