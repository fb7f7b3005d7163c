import { resolve } from 'node:path';
import { TenonError, type Clock, type Database, type LogLevel } from '@tenonjs/contracts';
import { Manager, refuseUnknownOptions, type DriverConfig } from '@tenonjs/contracts/support';
import type { LogDriver } from './driver.js';
import { consoleDriver } from './drivers/console.js';
import { dailyDriver } from './drivers/daily.js';
import { databaseDriver } from './drivers/database.js';
import { fileDriver } from './drivers/file.js';
import type { FrameworkLogOptions } from './framework/options.js';
import { Keys } from './json-writer.js';
import { severityOf } from './levels.js';
import { Channel, lineSource, type LogChannel } from './log-channel.js';
import { invalidOption } from './options.js';
import { fixAt, join, limit, routeTo, type Route } from './routes.js';
import { SETTING_NAMES, Settings, type LogSettings } from './settings.js';
import { Sink } from './sink.js';

export interface ChannelConfig extends DriverConfig {
  /** Replaces `logging.level` for this channel. On a stack it can only leave more out. */
  readonly level?: string | undefined;
}

export interface LoggingConfig extends Omit<LogSettings, 'level'> {
  default: string;
  /** For the channels that name none. */
  level: string;
  /** Keys to redact, besides the usual names of secrets. */
  redact?: readonly string[] | undefined;
  /** Channels that also get the lines of every other channel. */
  copyTo?: readonly string[] | undefined;
  channels: Record<string, ChannelConfig>;
  framework?: FrameworkLogConfig | undefined;
}

export interface FrameworkLogConfig extends FrameworkLogOptions {
  enabled?: boolean | undefined;
  channel?: string | undefined;
  /** Replaces `logging.level` for the framework's lines. */
  level?: string | undefined;
}

export interface LogManagerOptions {
  /** Turns a channel's relative path into an absolute one. */
  resolvePath?: ((path: string) => string) | undefined;
  /** Gives a database channel its connection. */
  connection?: ((name: string | undefined) => Database) | undefined;
  clock?: Clock | undefined;
}

/** Unless the config has a channel of that name, these only label lines of the default channel. */
const LABELS = ['app', 'api', 'framework', 'error', 'debug'];

/** Builds the channels of the `logging` config. */
export class LogManager extends Manager<Sink, LogDriver> {
  readonly #config: LoggingConfig;
  readonly #keys: Keys;
  readonly #settings: Settings;
  readonly #channels = new Map<string, Channel>();
  readonly #sinks = new Set<Sink>();

  constructor(config: LoggingConfig, options: LogManagerOptions = {}) {
    const known = ['default', 'redact', 'copyTo', 'channels', 'framework', ...SETTING_NAMES];
    refuseUnknownOptions('The logging config', config, known);
    refuseUnknownOptions('LogManager', options, ['resolvePath', 'connection', 'clock']);
    super({
      kind: 'log channel',
      configPath: 'logging.channels',
      default: config.default,
      entries: config.channels,
    });
    const { resolvePath = resolve, connection, clock } = options;
    const { level, samplingRate, batchSize, memory, copyTo = [] } = config;
    if (!Array.isArray(copyTo)) throw invalidOption('copyTo', copyTo, 'a list of channels');
    this.#config = config;
    this.#keys = new Keys(config.redact);
    this.#settings = new Settings({ level: level as LogLevel, samplingRate, batchSize, memory }, clock);

    const absolute = (path: unknown): string =>
      (path && typeof path === 'string' ? resolvePath(path) : path) as string;
    const own = ({ driver: _driver, level: _level, ...rest }: DriverConfig): object => rest;
    this.extend('console', (entry) => consoleDriver(own(entry)));
    this.extend('file', (entry) => fileDriver({ ...own(entry), path: absolute(entry.path) }));
    this.extend('daily', (entry) => dailyDriver({ clock, ...own(entry), path: absolute(entry.path) }));
    this.extend('database', ({ connection: name, ...entry }) => {
      const db = connection && ((): Database => connection((name || undefined) as string | undefined));
      return databaseDriver({ db: db!, clock, ...own(entry), spool: absolute(entry.spool) });
    });
  }

  /** Lines of any channel but the default one carry its name as `channel`. With `level`, that replaces the logger's. */
  channel(name: string = this.defaultName, level?: LogLevel): LogChannel {
    const key = `${level ?? ''}:${name}`;
    let channel = this.#channels.get(key);
    if (channel === undefined) {
      const copies = (this.#config.copyTo ?? []).flatMap((copy) => this.#routes(copy, []));
      const routes = join([...this.#routes(name, []), ...limit(copies, this.#severity(name))]);
      const source = lineSource(this.#keys, name === this.defaultName ? undefined : name);
      channel = new Channel(level ? fixAt(routes, severityOf(level)) : routes, source, this.#settings);
      this.#channels.set(key, channel);
    }
    return channel;
  }

  /** The driver of a channel that is not a stack. */
  driver(name: string): LogDriver {
    return this.service(name).driver;
  }

  /** Flushes every channel. */
  async flush(): Promise<void> {
    await Promise.all(Array.from(this.#sinks, (sink) => sink.flush()));
  }

  /** All at once, so that a stalled driver does not use up the time of the others. */
  override async close(): Promise<void> {
    await Promise.all(Array.from(this.#sinks, (sink) => sink.close()));
  }

  protected build(driver: LogDriver): Sink {
    const sink = new Sink(driver);
    this.#sinks.add(sink);
    return sink;
  }

  #severity(name: string): number | undefined {
    const level = this.#config.channels[name]?.level;
    return level ? severityOf(level) : undefined;
  }

  #routes(name: string, within: readonly string[]): Route[] {
    const config = this.#config.channels[name];
    const isLabel = LABELS.includes(name) || name === this.#config.framework?.channel;
    if (!config && isLabel && name !== this.defaultName) return this.#routes(this.defaultName, within);
    if (config?.driver !== 'stack') return [routeTo(this.service(name), this.#severity(name))];

    refuseUnknownOptions(`The log stack "${name}"`, config, ['driver', 'level', 'channels']);
    const path = [...within, name];
    if (within.includes(name)) throw invalidStack(name, `holds itself: ${path.join(' -> ')}`);
    if (!Array.isArray(config.channels)) throw invalidStack(name, 'has no list of channels');
    const routes = (config.channels as string[]).flatMap((member) => this.#routes(member, path));
    return limit(routes, this.#severity(name));
  }
}

function invalidStack(name: string, reason: string): TenonError {
  return new TenonError('E_LOG_STACK_INVALID', `The log stack "${name}" ${reason}.`, {
    hint: "A stack lists other channels: { driver: 'stack', channels: ['console', 'file'] }.",
  });
}

/** The channels with a driver, the default one's first. The ready-made `database` counts only if something leads to it. */
export function destinationsOf({
  default: first,
  copyTo = [],
  channels,
  framework,
}: LoggingConfig): string[] {
  const added = Object.keys(channels).filter((name) => name !== 'database');
  const names = new Set([first, ...copyTo, framework?.channel ?? first, ...added]);
  for (const name of names) {
    const { driver, channels: members } = channels[name] ?? { driver: '' };
    if (driver === 'stack' && Array.isArray(members))
      for (const member of members) names.add(member as string);
  }
  return [...names].filter((name) => channels[name] && channels[name].driver !== 'stack');
}
