import { resolve } from 'node:path';
import { TenonError } from '@tenonjs/contracts';
import { Manager, refuseUnknownOptions, type DriverConfig } from '@tenonjs/contracts/support';
import type { LogDriver } from './driver.js';
import { consoleDriver } from './drivers/console.js';
import { fileDriver } from './drivers/file.js';
import { severityOf } from './levels.js';
import { Channel, limit, type LogChannel, type Route } from './log-channel.js';
import { SecretKeys } from './secret-keys.js';
import { Sink } from './sink.js';

export interface ChannelConfig extends DriverConfig {
  /** Replaces `logging.level` for this channel. On a stack it can only leave more out. */
  readonly level?: string | undefined;
}

export interface LoggingConfig {
  default: string;
  /** For the channels that name none. */
  level: string;
  /** Keys to redact, besides the usual names of secrets. */
  redact: readonly string[];
  channels: Record<string, ChannelConfig>;
}

/** Builds the channels of the `logging` config. */
export class LogManager extends Manager<LogChannel, LogDriver> {
  readonly #config: LoggingConfig;
  readonly #secrets: SecretKeys;
  readonly #stacks = new Map<string, Channel>();

  /** `resolvePath` turns a file channel's `path` into an absolute one. */
  constructor(config: LoggingConfig, resolvePath: (path: string) => string = resolve) {
    refuseUnknownOptions('The logging config', config, ['default', 'level', 'redact', 'channels']);
    super({
      kind: 'log channel',
      configPath: 'logging.channels',
      default: config.default,
      entries: config.channels,
    });
    this.#config = config;
    this.#secrets = new SecretKeys(config.redact);
    this.extend('console', ({ driver: _driver, level: _level, ...options }) => consoleDriver(options));
    this.extend('file', ({ driver: _driver, level: _level, path, ...options }) =>
      fileDriver({ ...options, path: typeof path === 'string' && path ? resolvePath(path) : '' }),
    );
  }

  /** Lines of any channel but the default one carry its name as `channel`. */
  channel(name: string = this.defaultName): LogChannel {
    return this.#channel(name, []);
  }

  protected build(driver: LogDriver, config: ChannelConfig, name: string): LogChannel {
    const sink = new Sink(driver);
    const routes = [{ sink, severity: sink.severity }];
    return this.#label(name, limit(routes, severityOf(config.level ?? this.#config.level)));
  }

  #channel(name: string, within: readonly string[]): Channel {
    const config = this.#config.channels[name];
    if (config?.driver !== 'stack') return this.service(name) as Channel;
    let stack = this.#stacks.get(name);
    if (stack === undefined) this.#stacks.set(name, (stack = this.#stack(name, config, within)));
    return stack;
  }

  #stack(name: string, config: ChannelConfig, within: readonly string[]): Channel {
    refuseUnknownOptions(`The log stack "${name}"`, config, ['driver', 'level', 'channels']);
    const path = [...within, name];
    if (within.includes(name)) throw invalidStack(name, `holds itself: ${path.join(' -> ')}`);
    if (!Array.isArray(config.channels)) throw invalidStack(name, 'has no list of channels');

    // A channel that is reached twice still gets each line once.
    const severities = new Map<Sink, number>();
    for (const member of config.channels as string[]) {
      for (const { sink, severity } of this.#channel(member, path).routes) {
        severities.set(sink, Math.max(severity, severities.get(sink) ?? severity));
      }
    }
    const routes = Array.from(severities, ([sink, severity]) => ({ sink, severity }));
    return this.#label(name, limit(routes, severityOf(config.level ?? 'debug')));
  }

  #label(name: string, routes: readonly Route[]): Channel {
    const channel = name === this.defaultName ? undefined : name;
    return new Channel(routes, { channel, bound: [], secrets: this.#secrets });
  }
}

function invalidStack(name: string, reason: string): TenonError {
  return new TenonError('E_LOG_STACK_INVALID', `The log stack "${name}" ${reason}.`, {
    hint: "A stack lists other channels: { driver: 'stack', channels: ['console', 'file'] }.",
  });
}
