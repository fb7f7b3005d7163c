import type { Clock } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { LogDriver } from './driver.js';
import { consoleDriver } from './drivers/console.js';
import { Keys } from './json-writer.js';
import { Channel, lineSource, type LogChannel } from './log-channel.js';
import { invalidOption } from './options.js';
import { routeTo } from './routes.js';
import { SETTING_NAMES, Settings, type LogSettings } from './settings.js';
import { Sink } from './sink.js';

export interface LoggerOptions extends LogSettings {
  /** The console by default. With a list, each line goes to every driver. */
  driver?: LogDriver | readonly LogDriver[] | undefined;
  /** Written as `channel` on every line. */
  channel?: string | undefined;
  /** Keys to redact, besides the usual names of secrets. */
  redact?: readonly string[] | undefined;
  /** Gives each line its time. */
  clock?: Clock | undefined;
}

export function createLogger(options: LoggerOptions = {}): LogChannel {
  refuseUnknownOptions('createLogger', options, ['driver', 'channel', 'redact', 'clock', ...SETTING_NAMES]);
  const { driver = consoleDriver(), channel, redact, clock, ...settings } = options;
  if (channel !== undefined && typeof channel !== 'string') throw invalidOption('channel', channel, 'a name');
  return new Channel(
    [driver].flat().map((each) => routeTo(new Sink(each))),
    lineSource(new Keys(redact), channel),
    new Settings(settings, clock),
  );
}
