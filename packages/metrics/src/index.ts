export {
  Health,
  Metrics,
  MetricsReader,
  MetricsStore,
  type HealthReport,
  type MetricLabels,
  type MetricsReport,
} from '@tenonjs/contracts';
export { createMetrics, type MetricsOptions } from './create-metrics.js';
export { createHealth, type HealthOptions } from './health.js';
export type { MetricsConfig } from './metrics-config.js';
export { MetricsService } from './metrics-service.js';
export type { ApiMetric, RequestMetric } from './recording/given-request.js';
export type { ApiMetrics } from './report/api-metrics.js';
