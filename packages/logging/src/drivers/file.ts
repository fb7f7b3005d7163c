import type { LogLevel } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { LogDriver } from '../driver.js';
import { lineTransport } from '../winston.js';
import { absolutePath, assertWritable, LogFile } from './log-file.js';

export interface FileDriverOptions {
  /** The file and its folders are made when the first line is written. */
  path: string;
  level?: LogLevel | undefined;
}

/** Appends one line of JSON for each entry. */
export function fileDriver(options: FileDriverOptions): LogDriver {
  refuseUnknownOptions('The file log driver', options ?? {}, ['path', 'level']);
  const path = absolutePath(options?.path);

  return {
    level: options.level,
    open() {
      const file = new LogFile(path);
      return lineTransport(
        (text) => file.append(text),
        () => file.close(),
      );
    },
    check() {
      assertWritable(path);
      return `Writes to ${path}.`;
    },
  };
}
