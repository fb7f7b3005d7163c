import { Logger as LoggerContract, type Token } from '@tenonjs/contracts';
import { frameworkToken } from '@tenonjs/contracts/support';
import type { QueryStatistics } from './framework/query-tally.js';
import type { LogChannel } from './log-channel.js';

/** The contract's token, with the timers and the rest in its type. */
export const Logger = LoggerContract as Token<LogChannel>;
export type Logger = LogChannel;

export interface FrameworkLog extends AsyncDisposable {
  /** Of this process, since its start or the last reset. Throws unless `queries.statistics` is on. */
  queryStatistics(): QueryStatistics;
  resetQueryStatistics(): void;
  /** Reports what is pending, and stops listening. */
  close(): Promise<void>;
}

export const FrameworkLog: Token<FrameworkLog> = frameworkToken('FrameworkLog');
