import type { LogLevel } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { LogDriver } from './driver.js';
import { consoleDriver } from './drivers/console.js';
import { severityOf } from './levels.js';
import { Channel, limit, type LogChannel } from './log-channel.js';
import { SecretKeys } from './secret-keys.js';
import { Sink } from './sink.js';

export interface LoggerOptions {
  /** The console by default. With a list, each line goes to every driver. */
  driver?: LogDriver | readonly LogDriver[] | undefined;
  /** `info` by default. */
  level?: LogLevel | undefined;
  /** Written as `channel` on every line. */
  channel?: string | undefined;
  /** Keys to redact, besides the usual names of secrets. */
  redact?: readonly string[] | undefined;
}

export function createLogger(options: LoggerOptions = {}): LogChannel {
  refuseUnknownOptions('createLogger', options, ['driver', 'level', 'channel', 'redact']);
  const { driver = consoleDriver(), level = 'info', channel, redact } = options;
  const routes = [driver].flat().map((each) => {
    const sink = new Sink(each);
    return { sink, severity: sink.severity };
  });
  return new Channel(limit(routes, severityOf(level)), {
    channel,
    bound: [],
    secrets: new SecretKeys(redact),
  });
}
