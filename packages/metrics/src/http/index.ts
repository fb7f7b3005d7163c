export { createMetricsHandler, type MetricsAbility, type MetricsHandlerOptions } from './metrics-handler.js';
export { createLivenessHandler, createReadinessHandler } from './health-handlers.js';
