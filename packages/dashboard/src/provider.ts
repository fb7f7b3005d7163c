import {
  CommandBus,
  Gate,
  Health,
  HttpMounts,
  LogReader,
  MetricsReader,
  QueueMonitor,
  Schedule,
  token,
  type Application,
  type HttpMount,
  type ServiceProvider,
  type Token,
} from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import defaults from './config.js';
import type { Dashboard } from './create-dashboard.js';
import type { DashboardConfig } from './dashboard-config.js';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    dashboard: DashboardConfig;
  }
}

const DashboardMount = token<HttpMount>('DashboardMount');

export class DashboardServiceProvider implements ServiceProvider {
  readonly config = { dashboard: defaults };

  readonly publishes = [
    {
      package: '@tenonjs/dashboard',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'dashboard.ts',
    },
  ];

  register(app: Application): void {
    const config = app.config.get('dashboard');
    refuseUnknownOptions('The dashboard config', config, [
      'enabled',
      'path',
      'ability',
      'middleware',
      'connections',
    ]);
    if (!app.config.bool('dashboard.enabled')) return;
    const handler = async (request: Request): Promise<Response> =>
      (await dashboardOf(app, config)).handler(request);
    app.instance(DashboardMount, { path: config.path, middleware: config.middleware, handler });
    app.tag([DashboardMount], HttpMounts);
  }

  about(app: Application): Record<string, string> {
    return { Dashboard: app.config.bool('dashboard.enabled') ? app.config.get('dashboard.path') : 'off' };
  }
}

/** Made for each request, which is cheap, so that a swapped service takes effect. */
async function dashboardOf(
  app: Application,
  { path, ability, connections }: DashboardConfig,
): Promise<Dashboard> {
  const { createDashboard } = await import('./create-dashboard.js');
  const bound = async <T>(key: Token<T>): Promise<T | undefined> =>
    app.has(key) ? app.makeAsync(key) : undefined;
  // A stranger's request opens no connection.
  if (!(await (await bound(Gate))?.allows(ability))) return createDashboard({ path, authorize: () => false });

  const monitor = await bound(QueueMonitor);
  const names = connections.length > 0 || !monitor ? connections : [monitor.defaultName];
  return createDashboard({
    path,
    title: app.config.string('app.name', 'Tenon'),
    authorize: () => true,
    queues: monitor && Object.fromEntries(names.map((name) => [name, monitor.connection(name)])),
    bus: await bound(CommandBus),
    schedule: await bound(Schedule),
    metrics: await bound(MetricsReader),
    logs: await bound(LogReader),
    health: await bound(Health),
  });
}
