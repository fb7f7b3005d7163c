import {
  EventDispatcher,
  HttpMounts,
  MiddlewareSets,
  type Application,
  type Command,
  type Diagnosis,
  type Publishable,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { routeList } from './commands/route-list.js';
import http from './config.js';
import { HttpKernel } from './http-kernel.js';
import { LoadedRouter, loadRouteFiles } from './route-files.js';
import { createRouter } from './routing/create-router.js';
import { Router } from './routing/router.js';

export class HttpServiceProvider implements ServiceProvider {
  readonly config = { http };
  readonly commands: readonly Command[] = [routeList];
  readonly publishes: readonly Publishable[] = [
    {
      package: '@tenonjs/http',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'http.ts',
    },
  ];

  register(app: Application): void {
    app.singleton(Router, () => createRouter());
    app.singleton(LoadedRouter, () => loadRouteFiles(app));
    app.singleton(HttpKernel, async () => {
      const router = await app.makeAsync(LoadedRouter);
      const { createHttpKernel } = await import('./create-http-kernel.js');
      return createHttpKernel({
        router,
        mounts: await app.makeAsync({ tagged: HttpMounts }),
        middleware: await app.makeAsync({ tagged: MiddlewareSets }),
        app,
        events: app.has(EventDispatcher) ? await app.makeAsync(EventDispatcher) : undefined,
        debug: app.config.bool('app.debug', false),
        limits: app.config.get('http.limits'),
      });
    });
  }

  async diagnose(app: Application): Promise<Diagnosis[]> {
    const { diagnoseHttp } = await import('./diagnose-http.js');
    return diagnoseHttp(app);
  }

  about(app: Application): Record<string, string> {
    return { 'HTTP address': `${app.config.string('http.host')}:${app.config.int('http.port')}` };
  }
}
