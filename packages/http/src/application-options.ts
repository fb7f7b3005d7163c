import { existsSync } from 'node:fs';
import {
  EventDispatcher,
  HttpMounts,
  MiddlewareSets,
  type Application,
  type UrlGenerator,
} from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { HttpConfig } from './http-config.js';
import type { HttpKernelOptions } from './http-kernel.js';
import type { DeprecatedRoutes } from './policies/deprecation.js';
import { LoadedRouter } from './route-files.js';
import { tableOf } from './routing/create-router.js';
import { createUrlGenerator } from './routing/url-generator.js';
import { readSettings } from './settings.js';

const CONFIG_KEYS: readonly (keyof HttpConfig)[] = [
  'port',
  'host',
  'limits',
  'trustedProxies',
  'cors',
  'securityHeaders',
  'webSocketOrigins',
  'static',
  'openapi',
  'deprecatedRoutes',
];

/** The options that come from an application's config. */
export function configuredOptions(app: Application): Omit<HttpKernelOptions, 'router'> {
  const { config } = app;
  refuseUnknownOptions('The http config', config.get('http'), CONFIG_KEYS);
  const { port: _port, host: _host, ...http } = config.get('http');
  const { api } = config.all() as { api?: { deprecated_routes?: DeprecatedRoutes } };
  const key = config.string('app.key', '');
  const root = http.static && http.static.root && app.path(http.static.root);
  return {
    ...http,
    app,
    debug: config.bool('app.debug', false),
    url: config.string('app.url', '') || undefined,
    keys: key ? [key, ...config.list('app.previousKeys', []).filter(Boolean)] : [],
    static: root && existsSync(root) ? { ...http.static, root } : false,
    openapi: { ...http.openapi, title: http.openapi.title ?? config.string('app.name', 'API') },
    deprecatedRoutes: { ...api?.deprecated_routes, ...http.deprecatedRoutes },
  };
}

/** Made apart from the kernel, so that a mount or a middleware set can depend on it. */
export async function applicationUrls(app: Application): Promise<UrlGenerator> {
  const options = configuredOptions(app);
  return createUrlGenerator(
    tableOf(await app.makeAsync(LoadedRouter)),
    readSettings(options).signer,
    options.url,
  );
}

/** With the routes, and with the mounts and middleware of every provider. */
export async function kernelOptions(app: Application): Promise<HttpKernelOptions> {
  return {
    router: await app.makeAsync(LoadedRouter),
    mounts: await app.makeAsync({ tagged: HttpMounts }),
    middleware: await app.makeAsync({ tagged: MiddlewareSets }),
    events: app.has(EventDispatcher) ? await app.makeAsync(EventDispatcher) : undefined,
    ...configuredOptions(app),
  };
}
