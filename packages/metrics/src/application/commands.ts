import { Application, defineCommand, TenonError, type Command } from '@tenonjs/contracts';
import { MetricsService } from '../metrics-service.js';

/** A command is a process of its own, so it can see only a store that is shared. */
function sharedMetrics(app: Application): MetricsService {
  const { enabled, store } = app.config.get('metrics');
  if (enabled && store !== 'memory') return app.make(MetricsService);
  const message = enabled
    ? "Metrics are in each process's memory, out of a command's reach."
    : 'Metrics are off.';
  throw new TenonError('E_NOT_CONFIGURED', message, {
    hint: enabled
      ? 'Set API_METRICS_STORE=database, and run tenon migrate.'
      : 'Set API_METRICS_ENABLED=true.',
  });
}

export const commands: readonly Command[] = [
  defineCommand({
    name: 'metrics:show',
    description: 'Show the requests, errors and response times of each endpoint',
    options: {
      window: { description: 'How far back, such as 1h or 30d', default: '1d' },
      json: { description: 'Print the whole report as JSON', type: 'boolean' },
    },
    inject: [Application],
    async handle({ options, io }, app) {
      const report = await sharedMetrics(app).getApiMetrics({ window: options.window });
      if (options.json) return io.line(JSON.stringify(report, undefined, 2));
      io.line(`Since ${report.from}: ${report.total_requests} requests, ${report.error_rate}% errors.`);
      const rows = report.endpoints.map(({ method, route, calls, errorRate, p50, p95, p99 }) => {
        return [method, route, calls, `${errorRate}%`, ...[p50, p95, p99].map((time) => time.toFixed(1))];
      });
      if (rows.length > 0)
        io.table(['Method', 'Route', 'Calls', 'Errors', 'p50 ms', 'p95 ms', 'p99 ms'], rows);
      for (const { message } of report.alerts) io.warn(message);
    },
  }),
  defineCommand({
    name: 'metrics:prune',
    description: 'Remove the metrics that are past their retention',
    inject: [Application],
    async handle({ io }, app) {
      await sharedMetrics(app).prune();
      io.success('Removed the metrics that were past their retention.');
    },
  }),
];
