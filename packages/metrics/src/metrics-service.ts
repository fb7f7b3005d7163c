import type {
  Clock,
  Duration,
  EventDispatcher,
  MetricLabels,
  Metrics,
  MetricsReader,
  MetricsReport,
  RecordedRequest,
} from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { invalidOption } from './errors.js';
import { Flusher, type FlusherParts } from './flusher.js';
import { attachListeners, type CollectOptions } from './listeners.js';
import {
  checkRequest,
  fromApiMetric,
  type ApiMetric,
  type RequestMetric,
} from './recording/given-request.js';
import { Recorder } from './recording/recorder.js';
import type { ApiMetrics } from './report/api-metrics.js';
import { span, whole, type Settings } from './settings.js';

export interface ReportQuery {
  readonly window?: Duration | (string & {}) | undefined;
}

const LONGEST_WINDOW_MS = 3660 * 86_400_000;
const MOST_REQUESTS = 10_000;

/** Records in memory, flushes to a store, and reads from it. */
export class MetricsService implements Metrics, MetricsReader, AsyncDisposable {
  readonly #settings: Settings;
  readonly #clock: Clock;
  readonly #recorder: Recorder;
  readonly #flusher: Flusher;
  readonly #removals: (() => void)[] = [];

  /** Use `createMetrics`. */
  constructor(parts: Omit<FlusherParts, 'take'>) {
    this.#settings = parts.settings;
    this.#clock = parts.clock;
    this.#flusher = new Flusher({ ...parts, take: (withTotals) => this.#recorder.take(withTotals) });
    this.#recorder = new Recorder(parts.settings, parts.clock, () => this.#flusher.recorded(), parts.report);
  }

  /** Counts what the other packages report to `events`, until `close`. */
  listen(events: EventDispatcher, options: CollectOptions = {}): this {
    this.#removals.push(...attachListeners(events, this.#recorder, options));
    return this;
  }

  recordRequest(request: RequestMetric): void {
    checkRequest(request, this.#clock.now());
    this.#recorder.request(request, request, request.isError, request.time?.getTime());
  }

  /** `recordRequest`, under the names of `getApiMetrics`. */
  recordMetricAsync(metric: ApiMetric): void {
    this.recordRequest(fromApiMetric(metric));
  }

  /** `observe`, with the unit as a label. */
  recordBusinessMetric(action: string, value: number, unit = 'count'): void {
    this.observe(action, value, { unit });
  }

  increment(name: string, by = 1, labels?: MetricLabels): void {
    this.#recorder.custom('counter', name, by, labels);
  }

  observe(name: string, value: number, labels?: MetricLabels): void {
    this.#recorder.custom('histogram', name, value, labels);
  }

  gauge(name: string, value: number, labels?: MetricLabels): void {
    this.#recorder.custom('gauge', name, value, labels);
  }

  async time<R>(name: string, work: () => R | Promise<R>, labels?: MetricLabels): Promise<R> {
    // Refused before the work, since a refusal afterwards would hide that the work was done.
    this.#recorder.declare('histogram', name, labels);
    const started = performance.now();
    try {
      return await work();
    } finally {
      this.observe(name, performance.now() - started, labels);
    }
  }

  async report(query: ReportQuery = {}): Promise<MetricsReport> {
    refuseUnknownOptions('A metrics report', query, ['window']);
    const windowMs = span('window', query.window ?? '1h');
    if (windowMs > LONGEST_WINDOW_MS) throw invalidOption('window', query.window, 'at most 3660d');
    const { buildReport } = await import('./report/build-report.js');
    return this.#flusher.read((store) => buildReport(store, this.#settings, this.#clock.now(), windowMs));
  }

  /** The report as `GET /metrics/api` gives it. Its window is 30 days by default. */
  async getApiMetrics(query: ReportQuery = {}): Promise<ApiMetrics> {
    refuseUnknownOptions('A metrics report', query, ['window']);
    const { toApiMetrics } = await import('./report/api-metrics.js');
    return toApiMetrics(await this.report({ window: query.window ?? '30d' }));
  }

  /** The raw rows, the last written first: 100, unless `limit` says otherwise. */
  async requests(
    query: { limit?: number | undefined; route?: string | undefined } = {},
  ): Promise<RecordedRequest[]> {
    refuseUnknownOptions('requests()', query, ['limit', 'route']);
    const { limit = 100, route } = query;
    if (whole('limit', limit, 1) > MOST_REQUESTS)
      throw invalidOption('limit', limit, `at most ${MOST_REQUESTS}`);
    if (typeof (route ?? '') !== 'string') throw invalidOption('route', route, "a route's template");
    return this.#flusher.read((store) => store.requests(limit, route));
  }

  /** The totals of every process since the last reset, in Prometheus's text format. */
  async prometheus(options: { custom?: boolean | undefined } = {}): Promise<string> {
    refuseUnknownOptions('prometheus()', options, ['custom']);
    const { prometheusText } = await import('./report/prometheus.js');
    return this.#flusher.read((store) => prometheusText(store, options.custom ?? true));
  }

  /** When it rejects, nothing is lost: the next flush writes it. */
  flush(): Promise<void> {
    return this.#flusher.flush();
  }

  /** Removes what is past its retention. Flushes also do this, now and then. */
  prune(): Promise<void> {
    return this.#flusher.prune();
  }

  /** Removes everything, except what other processes have yet to flush. */
  reset(): Promise<void> {
    return this.#flusher.reset();
  }

  /** Another name for `flush`. */
  flushMetrics(): Promise<void> {
    return this.flush();
  }

  /** Another name for `reset`. */
  resetApiMetrics(): Promise<void> {
    return this.reset();
  }

  /** Flushes, and closes the store. */
  close(): Promise<void> {
    for (const remove of this.#removals.splice(0)) remove();
    return this.#flusher.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
