import {
  RateLimitConsumed,
  RateLimitExceeded,
  TenonError,
  toMilliseconds,
  type Duration,
  type RateLimiter,
} from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { HttpContext } from '../http-context.js';
import { HttpError } from '../http-error.js';
import type { RequestContext } from '../request/request-context.js';
import type { Middleware } from '../routing/middleware.js';

export interface RateLimit {
  readonly limit: number;
  /** A minute by default. */
  readonly window?: Duration | undefined;
  /** Whom to count. By default the user, or else the address. */
  readonly by?: string | number | undefined;
}

type RateLimits = RateLimit | readonly RateLimit[] | undefined;

/** Undefined lets the request through uncounted. */
export type RateLimitRule = (ctx: HttpContext) => RateLimits | Promise<RateLimits>;

/** `throttle:<name>`, or `throttle:<requests>,<minutes>`, which counts for the route or group that it is written on. */
export function throttle(
  parameters: readonly string[],
  named: ReadonlyMap<string, RateLimitRule>,
  user: string,
  level: number,
): Middleware {
  const rule = parameters.join();
  const limitsFor = named.get(rule) ?? fixedRule(parameters, user);
  const counter = named.has(rule) ? rule : `${user}:${level}:${rule}`;
  return async function throttle(ctx, next) {
    let least = Infinity;
    for (const [index, limit] of [(await limitsFor(ctx)) ?? []].flat().entries()) {
      const remaining = await consume(ctx as RequestContext, rule, `${counter}:${index}`, limit);
      if (remaining < least) announce(ctx, limit.limit, (least = remaining));
    }
    return next();
  };
}

function fixedRule(parameters: readonly string[], user: string): RateLimitRule {
  const [limit = 60, minutes = 1] = parameters.map(Number);
  if (
    parameters.length > 2 ||
    !Number.isSafeInteger(limit) ||
    limit < 1 ||
    !(minutes > 0 && minutes < Infinity)
  ) {
    throw new TenonError(
      'E_MIDDLEWARE_INVALID',
      `${user} uses "throttle:${parameters.join()}", which is no limit.`,
      {
        hint: "Write 'throttle:60,1' for 60 requests a minute, or define the name with router.rateLimiter(name, rule).",
      },
    );
  }
  const fixed = { limit, window: minutes * 60 };
  return () => fixed;
}

async function consume(
  ctx: RequestContext,
  rule: string,
  counter: string,
  rateLimit: RateLimit,
): Promise<number> {
  refuseUnknownOptions(`The rate limiter "${rule}"`, rateLimit, ['limit', 'window', 'by']);
  const { limit, window = 60, by } = rateLimit;
  const { events } = ctx.settings;
  const { ip, route, state } = ctx;
  const user = state.auth?.user;
  const client = by === undefined ? (user ? `user:${user.id}` : `ip:${networkOf(ip)}`) : `key:${by}`;
  // Two guards may each have a user 1.
  const guard = by === undefined && user ? state.auth?.guard : undefined;
  const limiter = (await ctx.settings.limiter()) as RateLimiter;
  const result = await limiter.consume(`throttle:${counter}:${guard ?? ''}:${client}`, limit, window);
  const { remaining } = result;
  const use = { rule, client, route, ip, limit, remaining, windowSeconds: toMilliseconds(window) / 1000 };
  if (result.allowed) {
    if (events?.hasListeners(RateLimitConsumed)) events.emit(new RateLimitConsumed(use));
    return remaining;
  }
  const seconds = Math.max(1, result.availableIn);
  if (events?.hasListeners(RateLimitExceeded)) events.emit(new RateLimitExceeded(use, seconds));
  announce(ctx, limit, 0);
  throw new HttpError(429, 'Too many requests. Try again later.', {
    headers: { 'retry-after': String(seconds) },
  });
}

function announce(ctx: HttpContext, limit: number, remaining: number): void {
  ctx.setHeader('x-ratelimit-limit', String(limit));
  ctx.setHeader('x-ratelimit-remaining', String(remaining));
}

/** One IPv6 subscriber has a whole /64 to pick addresses from. */
function networkOf(ip: string | undefined): string {
  if (!ip?.includes(':')) return ip ?? 'unknown';
  const [head = [], tail = []] = ip.split('::').map((part) => part.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return `${groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16).toString(16))
    .join(':')}::/64`;
}
