import {
  UrlGenerator,
  ViewRenderer,
  type Application,
  type Command,
  type Diagnosis,
  type Publishable,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { openapiPrint } from './commands/openapi-print.js';
import { routeList } from './commands/route-list.js';
import http from './config.js';
import { HttpKernel } from './http-kernel.js';
import { LoadedRouter, loadRouteFiles } from './route-files.js';
import { createRouter } from './routing/create-router.js';
import { Router } from './routing/router.js';
import { withRouteHelper } from './template-routes.js';

export class HttpServiceProvider implements ServiceProvider {
  readonly config = { http };
  readonly commands: readonly Command[] = [routeList, openapiPrint];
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
    // A failure is kept too. A second run would add the routes again, and report those in its place.
    let loading: Promise<Router> | undefined;
    app.singleton(LoadedRouter, () => (loading ??= loadRouteFiles(app)));
    app.decorate(ViewRenderer, (views) => withRouteHelper(views, app));
    app.singleton(UrlGenerator, async () => {
      const { applicationUrls } = await import('./application-options.js');
      return applicationUrls(app);
    });
    app.singleton(HttpKernel, async () => {
      const { createHttpKernel } = await import('./create-http-kernel.js');
      const { kernelOptions } = await import('./application-options.js');
      return createHttpKernel(await kernelOptions(app));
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
