import {
  Clock,
  EventDispatcher,
  HttpTransport,
  type Application,
  type ServiceProvider,
} from '@tenonjs/contracts';
import defaults from './config.js';
import { createHttpClient, HttpClient } from './http-client.js';
import { DEFAULTS, type HttpClientConfig } from './options.js';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    'http-client': HttpClientConfig;
  }
}

export class HttpClientServiceProvider implements ServiceProvider {
  readonly config = { 'http-client': defaults };

  readonly publishes = [
    {
      package: '@tenonjs/http',
      groups: ['config'],
      source: new URL('../../src/client/config.ts', import.meta.url),
      target: 'http-client.ts',
    },
  ];

  register(app: Application): void {
    app.instance(HttpTransport, DEFAULTS.transport);
    // Each is looked up at its use, so that a test's fakes reach the clients that exist already.
    app.singleton(HttpClient, () =>
      createHttpClient({
        ...app.config.get('http-client'),
        transport: (request) => app.make(HttpTransport)(request),
        clock: { now: () => (app.has(Clock) ? app.make(Clock) : Date).now() },
        events: {
          hasListeners: (event) => app.make(EventDispatcher).hasListeners(event),
          emit: (event) => app.make(EventDispatcher).emit(event),
        },
      }),
    );
  }
}
