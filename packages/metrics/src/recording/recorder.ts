import type { Clock, JobAttempt, MetricLabels, RateLimitUse, RecordedRequest } from '@tenonjs/contracts';
import { invalidMetric } from '../errors.js';
import type { Settings } from '../settings.js';
import { CustomSeries } from './custom-series.js';
import { LimitWatch, type NearLimit } from './limit-watch.js';
import { SeriesFamily, Slices, type CustomKind, type Slice } from './series.js';

export const UNMATCHED = '(unmatched)';
const METHODS = new Set(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'QUERY', 'CUSTOM']);
const MAX_ROUTES = 1000;
const MAX_NAMES = 100;

export interface ServedRequest {
  readonly method: string;
  /** The route's template, never the path. Leave it out when no route matched. */
  readonly route?: string | undefined;
  readonly status: number;
  readonly milliseconds: number;
  readonly requestId?: string | undefined;
}

/** All that was recorded since the last flush. */
export interface Recordings {
  readonly slices: readonly Slice[];
  readonly requests: readonly RecordedRequest[];
  readonly limits: readonly NearLimit[];
}

export function boundedMethod(method: string): string {
  return METHODS.has(method) ? method : 'OTHER';
}

/** Adds up in memory, within fixed bounds. Every request and query comes through here, so it builds little. */
export class Recorder {
  readonly #settings: Settings;
  readonly #clock: Clock;
  readonly #recorded: () => void;
  readonly #slices = new Slices();
  readonly #routes = new SeriesFamily('request', ['route', 'method', 'status'], MAX_ROUTES);
  readonly #jobs = new SeriesFamily('job', ['queue', 'connection', 'outcome'], MAX_NAMES);
  readonly #queries = new SeriesFamily('query', ['connection'], MAX_NAMES);
  readonly #lookups = new SeriesFamily('cache', ['store', 'result'], MAX_NAMES);
  readonly #custom: CustomSeries;
  readonly #limits: LimitWatch;
  #requests: RecordedRequest[] = [];
  #sampleCredit = 0;

  constructor(settings: Settings, clock: Clock, recorded: () => void, report: (error: unknown) => void) {
    this.#settings = settings;
    this.#clock = clock;
    this.#recorded = recorded;
    this.#custom = new CustomSeries(report);
    this.#limits = new LimitWatch(settings);
  }

  /** `client.ip` may cost something to work out, so it is read only when it is kept. */
  request(
    request: ServedRequest,
    client: { readonly ip?: string | undefined } | undefined,
    isError: boolean = request.status >= 400,
    time: number = this.#clock.now(),
  ): void {
    const { status, milliseconds, requestId } = request;
    const method = boundedMethod(request.method);
    const series = this.#routes.find(request.route ?? UNMATCHED, method, status);
    const totals = this.#slices.at(series, time);
    totals.observe(milliseconds, time);
    if (isError) totals.errors++;

    const route = series.id.labels.route!;
    const { maxBuffered, defaultLimit } = this.#settings;
    if (this.#requests.length < maxBuffered && (status >= 500 || this.#isSampled()))
      this.#requests.push({ time, method, route, status, milliseconds, isError, ip: client?.ip, requestId });
    if (defaultLimit !== undefined && client?.ip) this.#limits.count(client.ip, route, defaultLimit, time);
    this.#recorded();
  }

  job(
    { queue, connection }: JobAttempt,
    outcome: 'processed' | 'failed' | 'retried',
    milliseconds = 0,
  ): void {
    const now = this.#clock.now();
    this.#slices.at(this.#jobs.find(queue, connection, outcome), now).observe(milliseconds, now);
    this.#recorded();
  }

  query(connection: string, milliseconds: number, hasFailed: boolean): void {
    const now = this.#clock.now();
    const totals = this.#slices.at(this.#queries.find(connection), now);
    totals.observe(milliseconds, now);
    if (hasFailed) totals.errors++;
    this.#recorded();
  }

  cacheLookup(store: string, result: 'hit' | 'miss'): void {
    const now = this.#clock.now();
    this.#slices.at(this.#lookups.find(store, result), now).add(1, now);
    this.#recorded();
  }

  rateLimit(use: RateLimitUse, resetsInSeconds: number): void {
    if (this.#limits.throttled(use, use.route ?? UNMATCHED, this.#clock.now(), resetsInSeconds))
      this.#recorded();
  }

  custom(kind: CustomKind, name: string, value: number, labels: MetricLabels | undefined): void {
    const least = kind === 'counter' ? 0 : -Number.MAX_SAFE_INTEGER;
    if (typeof value !== 'number' || !(value >= least && value <= Number.MAX_SAFE_INTEGER))
      throw invalidMetric(
        `The value of ${name}`,
        value,
        `a number from ${least} to ${Number.MAX_SAFE_INTEGER}`,
      );
    const series = this.#custom.find(kind, name, labels);
    if (series === undefined) return;
    const now = this.#clock.now();
    const totals = this.#slices.at(series, now);
    if (kind === 'histogram') totals.observe(value, now);
    else totals.add(value, now);
    this.#recorded();
  }

  /** Throws what recording under this name and these labels would. */
  declare(kind: CustomKind, name: string, labels: MetricLabels | undefined): void {
    this.#custom.find(kind, name, labels);
  }

  take(withTotals: boolean): Recordings {
    const requests = this.#requests;
    this.#requests = [];
    return { slices: withTotals ? this.#slices.take() : [], requests, limits: this.#limits.take() };
  }

  #isSampled(): boolean {
    this.#sampleCredit += this.#settings.samplingRate;
    // Ten times 0.1 falls just short of 1.
    if (this.#sampleCredit < 1 - 1e-9) return false;
    this.#sampleCredit--;
    return true;
  }
}
