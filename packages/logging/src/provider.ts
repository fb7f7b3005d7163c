import { Logger, type Application, type Diagnosis, type ServiceProvider } from '@tenonjs/contracts';
import { diagnose } from '@tenonjs/contracts/support';
import defaults from './config.js';
import type { Channel } from './log-channel.js';
import { LogManager, type LoggingConfig } from './log-manager.js';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    logging: LoggingConfig;
  }
}

export class LogServiceProvider implements ServiceProvider {
  readonly config = { logging: defaults };

  readonly publishes = [
    {
      package: '@tenonjs/logging',
      groups: ['config'],
      source: new URL('../src/config.ts', import.meta.url),
      target: 'logging.ts',
    },
  ];

  register(app: Application): void {
    app.singleton(
      LogManager,
      () => new LogManager(app.config.get('logging'), (path) => app.storagePath(path)),
    );
    app.singleton(Logger, (resolver) => resolver.make(LogManager).channel(), { dispose: false });
  }

  diagnose(app: Application): Promise<Diagnosis[]> {
    const { default: defaultName, channels } = app.config.get('logging');
    const names = new Set([defaultName, ...Object.keys(channels)]);
    return Promise.all(
      Array.from(names, (name) =>
        diagnose(`Log channel ${name}`, async () => {
          const { routes } = app.make(LogManager).channel(name) as Channel;
          const findings = await Promise.all(routes.map((route) => route.sink.check()));
          return findings.filter(Boolean).join(' ') || 'Is configured.';
        }),
      ),
    );
  }

  about(app: Application): Record<string, string> {
    return { 'Log channel': app.config.get('logging.default'), 'Log level': app.config.get('logging.level') };
  }
}
