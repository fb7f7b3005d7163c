import { readdirSync, unlinkSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Clock, LogLevel } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { LogDriver } from '../driver.js';
import { dayOf } from '../line.js';
import { lossWarning } from '../loss-warning.js';
import { wholeNumber } from '../options.js';
import { lineTransport } from '../winston.js';
import { absolutePath, assertWritable, LogFile } from './log-file.js';

export interface DailyDriverOptions {
  /** `logs/app.log` gives `logs/app-2026-01-05.log`, by the UTC date of each line. */
  path: string;
  /** How many days are kept, today included. 14 by default; 0 keeps all. */
  days?: number | undefined;
  level?: LogLevel | undefined;
  /** Says what today is when old files are deleted. */
  clock?: Clock | undefined;
}

const DAY_MS = 86_400_000;

/** No file is ever renamed, so processes that share the folder have nothing to agree on. */
export function dailyDriver(options: DailyDriverOptions): LogDriver {
  refuseUnknownOptions('The daily log driver', options ?? {}, ['path', 'days', 'level', 'clock']);
  const { dir, name, ext } = parse(absolutePath(options?.path));
  const ownDays = wholeNumber('days', options.days ?? 14);
  const clock = options.clock ?? Date;
  const pathOf = (day: string): string => join(dir, `${name}-${day}${ext}`);
  const warn = lossWarning('Old log files cannot be deleted');

  function deleteOld(days: number): number {
    if (days === 0) return 0;
    const lastToGo = clock.now() - days * DAY_MS;
    let count = 0;
    for (const file of unlessGone(() => readdirSync(dir)) ?? []) {
      const day = file.slice(name.length + 1, file.length - ext.length);
      if (!/^\d{4}-\d\d-\d\d$/.test(day) || join(dir, file) !== pathOf(day)) continue;
      if (Date.parse(day) <= lastToGo && unlessGone(() => unlinkSync(pathOf(day))) !== null) count++;
    }
    return count;
  }

  return {
    level: options.level,
    open() {
      let today = '';
      let file: LogFile | undefined;
      function append(text: string): void {
        if (file === undefined || dayOf(text) !== today) {
          file?.close();
          today = dayOf(text);
          file = new LogFile(pathOf(today));
          try {
            deleteOld(ownDays);
          } catch (error) {
            warn(error);
          }
        }
        file.append(text);
      }
      return lineTransport(
        (text) => {
          const isOneDay =
            !text.includes('\n') || dayOf(text.slice(text.lastIndexOf('\n') + 1)) === dayOf(text);
          if (isOneDay) append(text);
          else text.split('\n').forEach(append);
        },
        () => file?.close(),
      );
    },
    prune: async ({ days = ownDays } = {}) => ({
      deletedByAge: deleteOld(wholeNumber('days', days)),
      deletedByQuantity: 0,
    }),
    check() {
      assertWritable(pathOf(new Date(clock.now()).toISOString().slice(0, 10)));
      return `Writes to ${pathOf('YYYY-MM-DD')}.`;
    },
  };
}

/** Null when the file or folder is not there: another process may have deleted it first. */
function unlessGone<R>(step: () => R): R | null {
  try {
    return step();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
    throw error;
  }
}
