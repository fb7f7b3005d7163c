import {
  CacheRepository,
  Clock,
  Database,
  Health,
  HttpMounts,
  JobTracer,
  Logger,
  Metrics,
  MetricsReader,
  MiddlewareSets,
  PackageMigrations,
  QueryExecuted,
  QueueMonitor,
  token,
  type Application,
  type Command,
  type Diagnosis,
  type EventDispatcher,
  type HttpMiddleware,
  type HttpMount,
  type MiddlewareSet,
  type MigrationSource,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { diagnose } from '@tenonjs/contracts/support';
import { commands } from './application/commands.js';
import { configuredStore, metricsMigrations } from './application/configured-store.js';
import defaults from './config.js';
import { createMetrics } from './create-metrics.js';
import { createHealth } from './health.js';
import type { WebHandler } from './http/answers.js';
import { markedRequests } from './listeners.js';
import { checkConfig, type MetricsConfig } from './metrics-config.js';
import { MetricsService } from './metrics-service.js';
import type { Tracing } from './tracing.js';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    metrics: MetricsConfig;
  }
}

const MetricsMiddleware = token<MiddlewareSet>('MetricsMiddleware');
const MetricsMigrations = token<MigrationSource>('MetricsMigrations');
const ApplicationTracing = token<Tracing>('Tracing');

/** So that an application's own recording code runs unchanged while metrics are off. */
const NOT_RECORDING: Metrics = {
  increment() {},
  observe() {},
  gauge() {},
  time: async (_name, work) => work(),
};

export class MetricsServiceProvider implements ServiceProvider {
  readonly config = { metrics: defaults };

  readonly publishes = [
    {
      package: '@tenonjs/metrics',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'metrics.ts',
    },
  ];

  readonly commands: readonly Command[] = commands;

  register(app: Application): void {
    const config = checkConfig(app.config.get('metrics'));
    app.singleton(Health, () => healthOf(app, config));
    app.singleton(MetricsMiddleware, () => middlewareOf(app, config));
    app.tag([MetricsMiddleware], MiddlewareSets);
    app.bind(MetricsMigrations, () => metricsMigrations(app, config));
    app.tag([MetricsMigrations], PackageMigrations);
    mount(app, 'live', config.health.live);
    mount(app, 'ready', config.health.ready);
    if (!config.enabled) return app.instance(Metrics, NOT_RECORDING);

    // Closed by `shutdown`, while the database is still open.
    app.singleton(MetricsService, () => metricsOf(app, config), { dispose: false });
    app.alias(Metrics, MetricsService);
    app.alias(MetricsReader, MetricsService);
    mount(app, 'metrics', config.http.path, config.http.middleware);
  }

  async listen(events: EventDispatcher, app: Application): Promise<void> {
    const config = app.config.get('metrics');
    if (config.enabled) {
      const { except = [] } = config.collect;
      const all = Array.isArray(except) ? [...except, ...ownPaths(app, config)] : except;
      app.make(MetricsService).listen(events, { ...config.collect, except: all });
    }
    if (!config.tracing.enabled) return;
    const tracing = await (await import('./tracing.js')).createTracing();
    app.instance(ApplicationTracing, tracing);
    app.instance(JobTracer, tracing);
    events.listen(QueryExecuted, (query) => tracing.query(query));
  }

  boot(app: Application): void {
    app.onDrain(() => app.make(Health).add('shutdown', () => false));
  }

  /** Metrics that cannot be written are no reason for a command or a server to end in failure. */
  async shutdown(app: Application): Promise<void> {
    if (!app.config.get('metrics').enabled) return;
    await app
      .make(MetricsService)
      .close()
      .catch((error: unknown) => warn(app, error));
  }

  async diagnose(app: Application): Promise<Diagnosis[]> {
    const { enabled, store } = app.config.get('metrics');
    if (!enabled || store === 'memory') return [];
    const attempt = async (): Promise<string> => {
      await app.make(MetricsService).requests({ limit: 1 });
      return 'It answers.';
    };
    return [await diagnose(`Metrics store ${store}`, attempt)];
  }

  about(app: Application): Record<string, string> {
    const { enabled, store, tracing } = app.config.get('metrics');
    return { Metrics: enabled ? store : 'off', Tracing: tracing.enabled ? 'OpenTelemetry' : 'off' };
  }
}

function metricsOf(app: Application, config: MetricsConfig): MetricsService {
  const { collection, retention, rateLimiting, performance, categorization } = config;
  return createMetrics({
    collection,
    retention,
    rateLimiting,
    performance,
    categorization,
    store: configuredStore(app, config),
    clock: app.has(Clock) ? app.make(Clock) : undefined,
    onError: (error) => warn(app, error),
  });
}

function warn(app: Application, error: unknown): void {
  if (app.has(Logger)) app.make(Logger).warning('Metrics could not be recorded.', { error });
  else process.emitWarning(error as Error);
}

function healthOf(app: Application, { health: { timeout, checks } }: MetricsConfig): Health {
  const health = createHealth({ timeout });
  const needs = { database: Database, queue: QueueMonitor, cache: CacheRepository };
  for (const name of checks.filter((check) => app.has(needs[check]))) {
    const check = async (): Promise<string> => {
      const { runBuiltInCheck } = await import('./application/built-in-checks.js');
      return runBuiltInCheck(app, name);
    };
    health.add(name, check, { critical: name === 'database' });
  }
  return health;
}

/** Probes, scrapes and the dashboard's polling would drown a quiet application's own traffic. */
function ownPaths(app: Application, { http, health }: MetricsConfig): string[] {
  const paths = [http.path, health.live, health.ready, app.config.string('dashboard.path', '')];
  return paths.filter(Boolean) as string[];
}

function middlewareOf(app: Application, config: MetricsConfig): MiddlewareSet {
  const mark: HttpMiddleware = (request, next) => {
    if (config.collect.requests === 'marked') markedRequests.add(request);
    return next();
  };
  if (!config.tracing.enabled) return { aliases: { metrics: mark } };
  const untraced = new Set<string | undefined>(ownPaths(app, config));
  const trace: HttpMiddleware = (request, next) =>
    untraced.has(request.route) ? next() : app.make(ApplicationTracing).request(request, next);
  return { aliases: { metrics: mark }, global: [trace] };
}

function mount(
  app: Application,
  name: 'metrics' | 'live' | 'ready',
  path: string | false,
  middleware: readonly string[] = [],
): void {
  if (path === false) return;
  let loaded: WebHandler | undefined;
  const handler: WebHandler = async (request) => {
    loaded ??= (await import('./application/endpoints.js')).endpoints[name](app);
    return loaded(request);
  };
  const key = token<HttpMount>(`MetricsMount.${name}`);
  app.instance(key, { path, handler, middleware });
  app.tag([key], HttpMounts);
}
