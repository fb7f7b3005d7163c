import { TenonError, type LogLevel } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { LogDriver } from '../driver.js';
import { formatPretty, type LogEntry } from '../formats.js';
import { lineTransport } from '../winston.js';
import { writeToStandardError } from './standard-error.js';

export interface ConsoleDriverOptions {
  level?: LogLevel | undefined;
  /** By default `pretty` on a terminal, and `json` anywhere else. */
  format?: 'pretty' | 'json' | undefined;
}

/** Writes to standard error, so that a command's standard output stays its own. */
export function consoleDriver(options: ConsoleDriverOptions = {}): LogDriver {
  refuseUnknownOptions('The console log driver', options, ['level', 'format']);
  const { level, format } = options;
  if (format !== undefined && format !== 'pretty' && format !== 'json') {
    throw new TenonError('E_OPTION_INVALID', `The console log driver has no format "${String(format)}".`, {
      hint: 'Use pretty or json, or leave it out.',
    });
  }

  return {
    level,
    open() {
      const { stderr } = process;
      const isPretty = format === undefined ? stderr.isTTY : format === 'pretty';
      const colour = stderr.isTTY && stderr.hasColors();
      const pretty = (line: string): string => formatPretty(JSON.parse(line) as LogEntry, colour);
      return lineTransport((text) =>
        writeToStandardError(`${isPretty ? text.split('\n').map(pretty).join('\n') : text}\n`),
      );
    },
    check: () => 'Writes to standard error.',
  };
}
