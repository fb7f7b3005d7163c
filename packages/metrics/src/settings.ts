import { TenonError, toMilliseconds, type Duration } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidOption } from './errors.js';

type Span = Duration | (string & {});
type Section<Fields> = { [Name in keyof Fields]?: Fields[Name] | undefined } | undefined;

const MONITORS = ['avg_response_time', 'p95_response_time', 'error_rate', 'requests_per_minute'] as const;

export type Monitor = (typeof MONITORS)[number];

/** What `createMetrics` and the `metrics` config have in common. */
export interface MetricsPolicy {
  collection?: Section<{
    /** So many recordings bring the next flush forward. */
    flushThreshold: number;
    flushInterval: Span;
    /** The share of requests that get a raw row, from 0 to 1. Totals count every request. */
    samplingRate: number;
    /** The most raw rows that wait for one flush. */
    maxBuffered: number;
    /** How long a batch that the store has not taken is tried again. */
    retryFor: Span;
  }>;
  retention?: Section<{ raw: Span; aggregated: Span; maxRequests: number; cleanupFrequency: Span }>;
  rateLimiting?: Section<{
    /** Routes with no throttle are watched against it. Nothing is refused. */
    defaultLimit: number;
    window: Span;
    /** The share of a limit from which a client is reported. */
    alertThreshold: number;
  }>;
  performance?: Section<{
    /** False leaves insights and alerts out. */
    enabled: boolean;
    slowThresholdMs: number;
    errorThresholdPercent: number;
    /** An alert for each figure that is above its value. */
    monitors: Partial<Record<Monitor, number>>;
  }>;
  categorization?: Section<{
    /** Whether a route that matches no pattern is named after its first segment. */
    auto: boolean;
    /** Categories by pattern, where `*` is any text. The first that matches wins. */
    custom: Record<string, string>;
  }>;
}

export interface Settings {
  readonly flushThreshold: number;
  readonly flushIntervalMs: number;
  readonly samplingRate: number;
  readonly maxBuffered: number;
  readonly retryForMs: number;
  readonly rawMs: number;
  readonly aggregatedMs: number;
  readonly maxRequests: number;
  readonly cleanupMs: number;
  readonly defaultLimit: number | undefined;
  readonly limitWindowMs: number;
  readonly limitThreshold: number;
  readonly givesAdvice: boolean;
  readonly slowMs: number;
  readonly errorPercent: number;
  readonly monitors: readonly (readonly [Monitor, number])[];
  readonly autoCategories: boolean;
  readonly categories: readonly (readonly [pattern: string, category: string])[];
}

const SECTIONS = {
  collection: ['flushThreshold', 'flushInterval', 'samplingRate', 'maxBuffered', 'retryFor'],
  retention: ['raw', 'aggregated', 'maxRequests', 'cleanupFrequency'],
  rateLimiting: ['defaultLimit', 'window', 'alertThreshold'],
  performance: ['enabled', 'slowThresholdMs', 'errorThresholdPercent', 'monitors'],
  categorization: ['auto', 'custom'],
};

export const POLICY_SECTIONS: readonly string[] = Object.keys(SECTIONS);

export function settingsOf(policy: MetricsPolicy): Settings {
  for (const [name, known] of Object.entries(SECTIONS))
    refuseUnknownOptions(`The ${name} of metrics`, policy[name as keyof MetricsPolicy] ?? {}, known);
  const { collection, retention, rateLimiting, performance, categorization } = policy;
  const defaultLimit = rateLimiting?.defaultLimit ?? undefined;
  return {
    flushThreshold: whole('collection.flushThreshold', collection?.flushThreshold ?? 50, 1),
    flushIntervalMs: span('collection.flushInterval', collection?.flushInterval ?? '5s'),
    samplingRate: upTo('collection.samplingRate', collection?.samplingRate ?? 1, 1),
    maxBuffered: whole('collection.maxBuffered', collection?.maxBuffered ?? 1000, 0),
    retryForMs: span('collection.retryFor', collection?.retryFor ?? '1d'),
    rawMs: span('retention.raw', retention?.raw ?? '30d'),
    aggregatedMs: span('retention.aggregated', retention?.aggregated ?? '365d'),
    maxRequests: whole('retention.maxRequests', retention?.maxRequests ?? 100_000, 0),
    cleanupMs: span('retention.cleanupFrequency', retention?.cleanupFrequency ?? '1h'),
    defaultLimit:
      defaultLimit === undefined ? undefined : whole('rateLimiting.defaultLimit', defaultLimit, 1),
    limitWindowMs: span('rateLimiting.window', rateLimiting?.window ?? 60),
    limitThreshold: upTo('rateLimiting.alertThreshold', rateLimiting?.alertThreshold ?? 0.8, 1),
    givesAdvice: flag('performance.enabled', performance?.enabled ?? true),
    slowMs: upTo('performance.slowThresholdMs', performance?.slowThresholdMs ?? 500),
    errorPercent: upTo('performance.errorThresholdPercent', performance?.errorThresholdPercent ?? 10, 100),
    monitors: monitorsOf(performance?.monitors ?? {}),
    autoCategories: flag('categorization.auto', categorization?.auto ?? true),
    categories: categoriesOf(categorization?.custom ?? {}),
  };
}

export function flag(option: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw invalidOption(option, value, 'true or false');
}

export function span(option: string, value: Span): number {
  try {
    const milliseconds = toMilliseconds(value);
    if (milliseconds > 0) return milliseconds;
  } catch {
    // The error below names the option.
  }
  throw invalidOption(option, value, "a duration above 0: seconds, or text such as '10m' or '30d'");
}

export function whole(option: string, value: number, least: number): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw invalidOption(option, value, `a whole number from ${least} up`);
}

export function mountPath(option: string, value: unknown): string {
  if (typeof value === 'string' && /^(?:\/[\w.~-]+)+$/.test(value)) return value;
  throw invalidOption(option, value, 'a path such as /status/metrics, with no slash at its end');
}

export function scrapeToken(token: unknown): string | undefined {
  if (token === undefined || token === null || token === '') return undefined;
  if (typeof token === 'string' && /^[!-~]{16,}$/.test(token)) return token;
  throw new TenonError('E_OPTION_INVALID', 'The metrics token is too short, or holds a space.', {
    hint: 'Give 16 or more ASCII characters, such as the output of: openssl rand -hex 24',
  });
}

function upTo(option: string, value: number, most = Infinity): number {
  if (Number.isFinite(value) && value >= 0 && value <= most) return value;
  throw invalidOption(option, value, `a number from 0 ${most === Infinity ? 'up' : `to ${most}`}`);
}

function monitorsOf(given: Partial<Record<Monitor, number>>): Settings['monitors'] {
  refuseUnknownOptions('performance.monitors', given, MONITORS);
  return MONITORS.filter((name) => given[name] !== undefined).map((name) => [
    name,
    upTo(`performance.monitors.${name}`, given[name]!),
  ]);
}

function categoriesOf(given: Record<string, string>): Settings['categories'] {
  const entries = Object.entries(given);
  const isRecord = typeof given === 'object' && !Array.isArray(given);
  if (isRecord && entries.every(([, name]) => typeof name === 'string' && name !== '')) return entries;
  throw invalidOption(
    'categorization.custom',
    given,
    "names by pattern: { '/api/auth/*': 'Authentication' }",
  );
}
