import type { LogContext, Logger, LogLevel } from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { hasText } from '../checks/kinds.js';
import { misuse, show } from '../failure.js';
import { describeFiltered, Journal, passes, type Filter } from './journal.js';
import { overlay, realOf } from './overlay.js';

export interface LoggedLine {
  readonly level: LogLevel;
  readonly message: string;
  /** With what the request, the job and `child()` added. Nothing is redacted. */
  readonly context: LogContext;
  /** Undefined for the default one. */
  readonly channel: string | undefined;
}

/** A level, a part of the message, and what the context must have. */
type Wanted = [message?: string | RegExp, context?: Filter<LogContext, [line: LoggedLine]>];

export interface LogFake extends Logger {
  channel(name?: string): Logger;
  logged(level?: LogLevel, ...wanted: Wanted): LoggedLine[];
  assertLogged(level: LogLevel, ...wanted: Wanted): void;
  assertLoggedTimes(level: LogLevel, times: number, ...wanted: Wanted): void;
  assertNotLogged(level: LogLevel, ...wanted: Wanted): void;
  assertNothingLogged(): void;
}

export const LEVELS = [
  'emergency',
  'alert',
  'critical',
  'error',
  'warning',
  'notice',
  'info',
  'debug',
] as const;

/** A logger that records the lines of every level and channel, and writes none. `real` lends its other methods. */
export function fakeLog<Real extends object = {}>(real: Real = {} as Real): Real & LogFake {
  const journal = new Journal<LoggedLine>(
    'logged',
    (line) => `${line.level}: ${line.message} ${show(line.context)}`,
  );

  function membersOf(channel: string | undefined, bound: LogContext): Logger {
    const log: Logger['log'] = (level, message, context) => {
      journal.entries.push({
        level,
        message,
        context: { ...currentContext().log, ...bound, ...context },
        channel,
      });
    };
    const methods = Object.fromEntries(LEVELS.map((level) => [level, log.bind(undefined, level)]));
    const child: Logger['child'] = (more) => overlay(realOf(real), membersOf(channel, { ...bound, ...more }));
    return { ...methods, log, child, isEnabled: () => true } as unknown as Logger;
  }

  function logged(level?: LogLevel, ...[message = '', context]: Wanted): LoggedLine[] {
    if (level !== undefined && !LEVELS.includes(level)) {
      throw misuse(
        'E_CHECK_INVALID',
        `${show(level)} is not a log level.`,
        `Use one of: ${LEVELS.join(', ')}.`,
      );
    }
    return journal.entries.filter(
      (line) =>
        (level ?? line.level) === line.level &&
        hasText(line.message, message) &&
        passes(context, line.context, line),
    );
  }

  function assertTimes(level: LogLevel, times: number | undefined, ...[message, context]: Wanted): void {
    const label = `A line at ${level}${message === undefined ? '' : ` saying ${show(message)}`}`;
    journal.assert(describeFiltered(label, context), logged(level, message, context), times);
  }

  return overlay(realOf(real), {
    ...membersOf(undefined, {}),
    channel: (name) => overlay(realOf(real), membersOf(name, {})),
    logged,
    assertLogged: (level, ...wanted) => assertTimes(level, undefined, ...wanted),
    assertLoggedTimes: assertTimes,
    assertNotLogged: (level, ...wanted) => assertTimes(level, 0, ...wanted),
    assertNothingLogged: () => journal.assertEmpty(),
  } satisfies LogFake);
}
