import {
  Clock,
  DatabaseConnections,
  Logger,
  LogReader,
  MiddlewareSets,
  optional,
  PackageMigrations,
  RequestFailed,
  token,
  type Application,
  type Diagnosis,
  type EventDispatcher,
  type HttpMiddleware,
  type LogLevel,
  type MiddlewareSet,
  type MigrationSource,
  type ServiceProvider,
} from '@tenonjs/contracts';
import { diagnose } from '@tenonjs/contracts/support';
import { pruneCommand } from './commands/prune.js';
import defaults from './config.js';
import type { DatabaseLogDriver } from './drivers/database.js';
import { FrameworkListener } from './framework/framework-log.js';
import { partsOf, type Parts, type Write } from './framework/options.js';
import { parseLevel, severityOf } from './levels.js';
import { Channel } from './log-channel.js';
import { destinationsOf, LogManager, type LoggingConfig } from './log-manager.js';
import { logMigrations } from './migrations.js';
import { flag } from './options.js';
import { FrameworkLog } from './tokens.js';

declare module '@tenonjs/contracts' {
  interface ConfigShape {
    logging: LoggingConfig;
  }
}

const LogMiddleware = token<MiddlewareSet>('LogMiddleware');
const LogMigrations = token<MigrationSource>('LogMigrations');

const silence: Write = () => {};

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

  readonly commands = [pruneCommand];

  #listener: FrameworkListener | undefined;
  #lifecycle = silence;

  register(app: Application): void {
    app.singleton(LogManager, (resolver) => {
      // Made first, so that it is closed after the last lines are stored.
      if (resolver.has(DatabaseConnections)) resolver.make(DatabaseConnections);
      return new LogManager(app.config.get('logging'), {
        resolvePath: (path) => app.storagePath(path),
        connection: (name) => app.make(DatabaseConnections).connection(name),
        clock: resolver.make(optional(Clock)),
      });
    });
    app.singleton(Logger, (resolver) => resolver.make(LogManager).channel(), { dispose: false });

    const config = app.config.get('logging');
    const searchable = destinationsOf(config).find((name) => config.channels[name]?.driver === 'database');
    if (searchable !== undefined) {
      app.singleton(LogReader, (resolver) => readerOf(resolver.make(LogManager), searchable));
      app.bind(LogMigrations, (resolver) => {
        // Building the driver checks the table's name.
        resolver.make(LogManager).driver(searchable);
        return logMigrations(app, config.channels[searchable]!);
      });
      app.tag([LogMigrations], PackageMigrations);
    }

    let middleware: Promise<HttpMiddleware> | undefined;
    const request_logging: HttpMiddleware = async (...call) => {
      middleware ??= import('./framework/request-logging.js').then(({ requestLogging }) =>
        requestLogging({ log: writerTo(app, 'api') }),
      );
      return (await middleware)(...call);
    };
    app.instance(LogMiddleware, { aliases: { request_logging } });
    app.tag([LogMiddleware], MiddlewareSets);
  }

  async listen(events: EventDispatcher, app: Application): Promise<void> {
    const config = app.config.get('logging');
    const { enabled = true, channel = 'framework', level, ...switches } = config.framework ?? {};
    if (level) severityOf(level);
    const parts = flag('framework.enabled', enabled) ? partsOf(switches) : allOff(partsOf(switches));
    const write = enabled ? writerTo(app, channel, parseLevel(level)) : silence;
    const detector = parts.nPlusOne.enabled
      ? (await import('./framework/n-plus-one.js')).detectNPlusOne
      : undefined;
    this.#listener = new FrameworkListener({ events, write, parts, detector, app });
    app.instance(FrameworkLog, this.#listener);
    // With no listener at all, the server prints the failure itself.
    if (!parts.exceptions) events.listen(RequestFailed, () => {});

    // Every command starts and stops, and unless the level is `debug` that must not even build a logger.
    const isDebug = parseLevel(level || config.level) === 'debug';
    if (!parts.lifecycle) return;
    this.#lifecycle = (gravity, message, context) => {
      try {
        if (isDebug || gravity !== 'debug') write(gravity, message, { type: 'lifecycle', ...context });
      } catch {
        // The channel's driver may be one that a later provider adds. Any other fault shows at the next line.
      }
    };
  }

  boot(app: Application): void {
    const facts = { environment: app.environment, providers: app.providers.length, pid: process.pid };
    this.#lifecycle('debug', 'The config is loaded, and the providers are booting.', facts);
  }

  async shutdown(): Promise<void> {
    const facts = { pid: process.pid, uptimeSeconds: Math.round(process.uptime()) };
    this.#lifecycle(this.#listener?.hasServed ? 'info' : 'debug', 'The application is shutting down.', facts);
    await this.#listener?.close();
  }

  diagnose(app: Application): Promise<Diagnosis[]> {
    const config = app.config.get('logging');
    const destinations = destinationsOf(config);
    const stacks = Object.keys(config.channels).filter((name) => config.channels[name]?.driver === 'stack');
    const names = new Set([
      config.default,
      config.framework?.channel ?? 'framework',
      ...stacks,
      ...destinations,
    ]);
    return Promise.all(
      Array.from(names, (name) =>
        diagnose(`Log channel ${name}`, async () => {
          const manager = app.make(LogManager);
          manager.channel(name);
          return (destinations.includes(name) && (await manager.driver(name).check?.())) || 'Is configured.';
        }),
      ),
    );
  }

  about(app: Application): Record<string, string> {
    const { default: name, copyTo = [], level } = app.config.get('logging');
    return { 'Log channel': [...new Set([name, ...copyTo])].join(', '), 'Log level': level };
  }
}

/** Whatever replaces `Logger`, as in a test, gets these lines too, at the levels that it has methods for. */
function writerTo(app: Application, channel: string, least?: LogLevel): Write {
  return (level, message, context) => {
    const logger: Partial<Logger> = app.make(Logger);
    const manager = logger instanceof Channel ? app.make(LogManager) : undefined;
    const target = manager && logger === manager.channel() ? manager.channel(channel, least) : logger;
    target[level]?.(message, context);
  };
}

function readerOf(manager: LogManager, name: string): LogReader {
  return { search: (query) => (manager.driver(name) as DatabaseLogDriver).search(query) };
}

/** Statistics write no line, so they stay as they are. */
function allOff(parts: Parts): Parts {
  const off = (value: unknown, name: string): unknown => {
    if (typeof value === 'boolean') return name === 'statistics' && value;
    if (typeof value !== 'object') return value;
    return Object.fromEntries(Object.entries(value!).map(([key, each]) => [key, off(each, key)]));
  };
  return off(parts, '') as Parts;
}
