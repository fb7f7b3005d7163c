import type { MetricsAlert, MetricsReport } from '@tenonjs/contracts';
import { UNMATCHED } from '../recording/recorder.js';
import { MINUTE_MS } from '../recording/series.js';
import type { Monitor, Settings } from '../settings.js';

const ENDPOINT_ERROR_PERCENT = 5;
const HIGH_TRAFFIC_CALLS = 10_000;
const CRITICAL_USAGE_PERCENT = 95;

type Figures = Omit<MetricsReport, 'insights' | 'alerts'>;

export function insightsOf({ endpoints }: Figures, { slowMs }: Settings): string[] {
  return endpoints.flatMap(({ method, route, average, errorRate, count }) => {
    const found: string[] = [];
    if (average > slowMs) found.push(`Slow endpoint: ${method} ${route} (${Math.round(average)}ms)`);
    // What matches no route is an error by definition.
    if (errorRate > ENDPOINT_ERROR_PERCENT && route !== UNMATCHED)
      found.push(`High error rate: ${method} ${route} (${errorRate}%)`);
    if (count > HIGH_TRAFFIC_CALLS) found.push(`High traffic: ${method} ${route} (${count} calls)`);
    return found;
  });
}

/** No alert names a client, since those who are not admins see them too. */
export function alertsOf(figures: Figures, settings: Settings): MetricsAlert[] {
  const { requests, endpoints, rateLimits } = figures;
  const alerts: MetricsAlert[] = [];
  if (requests.errorRate > settings.errorPercent) {
    alerts.push({
      type: 'high_error_rate',
      severity: 'critical',
      message: `${requests.errorRate}% of requests failed.`,
      recommendation: 'Find the endpoints with the most errors, and read their logs.',
    });
  }
  for (const { method, route, average } of endpoints) {
    if (average <= 2 * settings.slowMs) continue;
    alerts.push({
      type: 'slow_endpoint',
      severity: 'high',
      message: `${method} ${route} takes ${Math.round(average)}ms on average.`,
      recommendation: 'Look at its queries, or move its slow work into a job.',
    });
  }
  const strained = rateLimits.filter(({ usage }) => usage > CRITICAL_USAGE_PERCENT);
  for (const route of new Set(strained.map((limit) => limit.route))) {
    alerts.push({
      type: 'rate_limit_critical',
      severity: 'high',
      message: `A client has used over ${CRITICAL_USAGE_PERCENT}% of its limit on ${route}.`,
      recommendation: 'Raise the limit if the traffic is wanted, or block the client.',
    });
  }
  for (const [monitor, threshold] of settings.monitors) {
    const value = monitored(figures, monitor);
    if (value <= threshold) continue;
    alerts.push({
      type: 'threshold_exceeded',
      severity: 'warning',
      message: `${monitor} is ${value}, above ${threshold}.`,
      recommendation: 'See in the timeline when it rose, and what changed then.',
    });
  }
  return alerts;
}

function monitored({ requests, from, to }: Figures, monitor: Monitor): number {
  const minutes = Math.max(1, (to.getTime() - from.getTime()) / MINUTE_MS);
  return {
    avg_response_time: requests.average,
    p95_response_time: requests.p95,
    error_rate: requests.errorRate,
    requests_per_minute: Math.round((requests.count / minutes) * 100) / 100,
  }[monitor];
}
