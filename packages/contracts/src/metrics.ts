import type { Duration } from './duration.js';
import { frameworkToken, type Token } from './token.js';

/** Keep the values few, such as a plan or a country: never an id. */
export type MetricLabels = Readonly<Record<string, string | number | boolean | undefined>>;

/** An application's own figures. Recording does no I/O. */
export interface Metrics {
  /** Adds to a counter, by 1 unless told. */
  increment(name: string, by?: number, labels?: MetricLabels): void;
  /** Records one value, such as a size or an amount. The report has the count, sum and percentiles. */
  observe(name: string, value: number, labels?: MetricLabels): void;
  /** Sets a figure that goes up and down. The latest value of any process wins. */
  gauge(name: string, value: number, labels?: MetricLabels): void;
  /** Observes how many milliseconds `work` took, also when it fails. */
  time<R>(name: string, work: () => R | Promise<R>, labels?: MetricLabels): Promise<R>;
}

export const Metrics: Token<Metrics> = frameworkToken('Metrics');

/** Durations in milliseconds. A percentile is within 2% of the true one. All are 0 when nothing was counted. */
export interface Timings {
  readonly count: number;
  readonly average: number;
  readonly p50: number;
  readonly p95: number;
  readonly p99: number;
}

export interface RequestFigures extends Timings {
  /** Answers with a status from 400 up. */
  readonly errors: number;
  /** Those of the errors with a status from 500 up. */
  readonly serverErrors: number;
  /** `errors` as a percentage, from 0 to 100. */
  readonly errorRate: number;
}

export interface EndpointFigures extends RequestFigures {
  readonly method: string;
  /** The route's template, or `(unmatched)`. */
  readonly route: string;
  readonly category: string;
  readonly lastCalled: Date;
}

/** The timings are those of the jobs that succeeded. */
export interface QueueFigures extends Timings {
  readonly connection: string;
  readonly queue: string;
  readonly processed: number;
  /** Jobs that failed for good. */
  readonly failed: number;
  /** Attempts that failed, and were to be tried again. */
  readonly retried: number;
}

export interface QueryFigures extends Timings {
  readonly connection: string;
  readonly failed: number;
}

export interface CacheFigures {
  readonly store: string;
  readonly hits: number;
  readonly misses: number;
  /** A percentage. */
  readonly hitRate: number;
}

export interface CustomFigures extends Timings {
  readonly name: string;
  readonly kind: 'counter' | 'histogram' | 'gauge';
  readonly labels: Readonly<Record<string, string>>;
  /** A counter's total, the sum of what was observed, or a gauge's latest value. */
  readonly value: number;
}

/** A client that has come near its limit in the window that is still open. */
export interface RateLimitFigures {
  readonly client: string;
  readonly ip: string | undefined;
  readonly route: string;
  readonly limit: number;
  readonly remaining: number;
  /** A percentage. */
  readonly usage: number;
  readonly resetsAt: Date;
}

export interface MetricsAlert {
  /** Such as `slow_endpoint`, `high_error_rate` or `rate_limit_critical`. */
  readonly type: string;
  readonly severity: 'warning' | 'high' | 'critical';
  readonly message: string;
  readonly recommendation: string;
}

/** One step of a chart. */
export interface MetricsPoint {
  /** Where the step begins. */
  readonly time: Date;
  readonly requests: RequestFigures;
  readonly jobsProcessed: number;
  readonly jobsFailed: number;
}

export interface MetricsReport {
  readonly from: Date;
  readonly to: Date;
  /** A minute for a window of up to 3 hours, an hour for one of up to 3 days, and otherwise a day. */
  readonly stepMs: number;
  readonly requests: RequestFigures;
  /** Every step of the window, the oldest first. The last is still being filled. */
  readonly timeline: readonly MetricsPoint[];
  /** The busiest first. */
  readonly endpoints: readonly EndpointFigures[];
  readonly categories: readonly { readonly category: string; readonly count: number }[];
  readonly queues: readonly QueueFigures[];
  readonly queries: readonly QueryFigures[];
  readonly caches: readonly CacheFigures[];
  readonly custom: readonly CustomFigures[];
  readonly rateLimits: readonly RateLimitFigures[];
  readonly insights: readonly string[];
  readonly alerts: readonly MetricsAlert[];
}

/** Bound while metrics are on. */
export interface MetricsReader {
  /** What every process has flushed, and all that this one has recorded. The window is the last hour by default. */
  report(query?: { readonly window?: Duration | undefined }): Promise<MetricsReport>;
}

export const MetricsReader: Token<MetricsReader> = frameworkToken('MetricsReader');

/** It fails by throwing or by giving false. Text that it gives is shown as its message. */
export type HealthCheck = (signal: AbortSignal) => unknown;

export interface HealthCheckOptions {
  /** True by default. When a check that is not critical fails, the application is `degraded` but ready. */
  readonly critical?: boolean | undefined;
  readonly timeout?: Duration | undefined;
}

export interface HealthResult {
  readonly name: string;
  readonly ok: boolean;
  readonly critical: boolean;
  readonly milliseconds: number;
  /** It may name a host or a file, so it is not for the public. */
  readonly message: string | undefined;
}

export interface HealthReport {
  readonly status: 'ok' | 'degraded' | 'failing';
  readonly checks: readonly HealthResult[];
}

export interface Health {
  /** Replaces a check of the same name. */
  add(name: string, check: HealthCheck, options?: HealthCheckOptions): void;
  /** Runs every check, side by side. It never rejects. */
  check(): Promise<HealthReport>;
}

export const Health: Token<Health> = frameworkToken('Health');

/** One request, as it is kept beside the totals. */
export interface RecordedRequest {
  /** Milliseconds since 1970, as every time in a metrics store. */
  readonly time: number;
  readonly method: string;
  readonly route: string;
  readonly status: number;
  readonly milliseconds: number;
  readonly isError: boolean;
  readonly ip: string | undefined;
  readonly requestId: string | undefined;
}

/** A change to one stored text, whose meaning the store need not know. */
export interface MetricsCell {
  /** Of any length. It occurs once in a batch, and always with the same group. */
  readonly key: string;
  readonly group: string;
  /** Replaces the stored time. */
  readonly time: number;
  /** Gives the new text from the stored one. It may be called again. */
  merge(stored: string | undefined): string;
}

export interface MetricsBatch {
  readonly writer: string;
  /** Grows with each of the writer's batches. */
  readonly sequence: number;
  readonly time: number;
  readonly cells: readonly MetricsCell[];
  /** The oldest first. */
  readonly requests: readonly RecordedRequest[];
  /** Older requests than the last so many are removed. */
  readonly keepRequests: number;
}

/** What has a time before these is removed. */
export interface MetricsCutoffs {
  readonly groups: Readonly<Record<string, number>>;
  readonly requests: number;
  /** The sequence of a writer, by the time of its last batch. */
  readonly writers: number;
}

export interface MetricsStore {
  /** Applies all of the batch or none, one batch at a time across processes. It skips a sequence that it has reached. */
  write(batch: MetricsBatch): Promise<void>;
  /** The texts of the group's cells with this time or a later one, in any order. */
  read(group: string, from: number): Promise<string[]>;
  /** The last written first. */
  requests(limit: number, route?: string): Promise<RecordedRequest[]>;
  prune(before: MetricsCutoffs): Promise<void>;
  /** Removes the cells and requests, and keeps the writers' sequences. */
  clear(): Promise<void>;
  close?(): Promise<void>;
}

/** Bind it to keep metrics somewhere else, and set `metrics.store` to `custom`. */
export const MetricsStore: Token<MetricsStore> = frameworkToken('MetricsStore');
