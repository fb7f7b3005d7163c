import type { EndpointFigures, MetricsReport } from '@tenonjs/contracts';

const DAY_MS = 86_400_000;

interface ApiEndpoint extends Pick<
  EndpointFigures,
  'method' | 'route' | 'errorRate' | 'category' | 'p50' | 'p95' | 'p99'
> {
  readonly endpoint: string;
  readonly calls: number;
  readonly avgResponseTime: number;
  readonly lastCalled: string;
}

interface ApiRateLimit {
  /** These two are left out for those who are not admins. */
  readonly client?: string | undefined;
  readonly ip?: string | undefined;
  readonly endpoint: string;
  readonly remaining: number;
  readonly limit: number;
  readonly reset_time: string;
  readonly usage_percentage: number;
}

/** A report as JSON. Times are in ISO 8601, and durations in milliseconds. */
export interface ApiMetrics extends Pick<MetricsReport, 'queries' | 'custom' | 'insights' | 'alerts'> {
  readonly from: string;
  readonly to: string;
  readonly total_requests: number;
  readonly total_errors: number;
  readonly error_rate: number;
  readonly avg_response_time: number;
  readonly p50: number;
  readonly p95: number;
  readonly p99: number;
  readonly endpoints: readonly ApiEndpoint[];
  readonly top_endpoints: readonly ApiEndpoint[];
  readonly requests_over_time: readonly { readonly date: string; readonly count: number }[];
  readonly categories: readonly string[];
  readonly category_distribution: MetricsReport['categories'];
  readonly rate_limits: readonly ApiRateLimit[];
  readonly jobs: MetricsReport['queues'];
  readonly cache: MetricsReport['caches'];
}

export function toApiMetrics(report: MetricsReport): ApiMetrics {
  const { count, errors, errorRate, average, p50, p95, p99 } = report.requests;
  const endpoints = report.endpoints.map(toApiEndpoint);
  return {
    from: report.from.toISOString(),
    to: report.to.toISOString(),
    total_requests: count,
    total_errors: errors,
    error_rate: errorRate,
    avg_response_time: average,
    p50,
    p95,
    p99,
    endpoints,
    top_endpoints: endpoints.slice(0, 5),
    requests_over_time: report.timeline.map(({ time, requests }) => ({
      date: time.toISOString().slice(0, report.stepMs === DAY_MS ? 'YYYY-MM-DD'.length : undefined),
      count: requests.count,
    })),
    categories: report.categories.map(({ category }) => category),
    category_distribution: report.categories,
    rate_limits: report.rateLimits.map(({ client, ip, route, remaining, limit, resetsAt, usage }) => ({
      client,
      ip,
      endpoint: route,
      remaining,
      limit,
      reset_time: resetsAt.toISOString(),
      usage_percentage: usage,
    })),
    jobs: report.queues,
    queries: report.queries,
    cache: report.caches,
    custom: report.custom,
    insights: report.insights,
    alerts: report.alerts,
  };
}

function toApiEndpoint(figures: EndpointFigures): ApiEndpoint {
  const { method, route, count, average, errorRate, category, p50, p95, p99 } = figures;
  const lastCalled = figures.lastCalled.toISOString();
  return {
    endpoint: route,
    method,
    route,
    calls: count,
    avgResponseTime: average,
    errorRate,
    lastCalled,
    category,
    p50,
    p95,
    p99,
  };
}
