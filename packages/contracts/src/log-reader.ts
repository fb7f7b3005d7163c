import type { LogContext, LogLevel } from './logger.js';
import { frameworkToken, type Token } from './token.js';

export interface LogRecord {
  /** Grows with each stored line. */
  readonly id: number;
  readonly time: Date;
  readonly level: LogLevel;
  readonly channel: string;
  readonly message: string;
  readonly requestId: string | undefined;
  readonly jobId: string | undefined;
  /** Already redacted. */
  readonly context: LogContext;
}

export interface LogQuery {
  readonly requestId?: string | undefined;
  /** This level and the more severe ones. */
  readonly level?: LogLevel | undefined;
  /** The context's `type`. The framework writes `slow_query` and `n_plus_one`, both with `sql`. */
  readonly type?: string | undefined;
  /** Literal text in the message, in any case. */
  readonly text?: string | undefined;
  /** The id of the last record on the previous page. */
  readonly before?: number | undefined;
  /** 50 by default. */
  readonly limit?: number | undefined;
}

/** Bound when the application keeps its log where it can be searched. */
export interface LogReader {
  /** The newest first. */
  search(query?: LogQuery): Promise<LogRecord[]>;
}

export const LogReader: Token<LogReader> = frameworkToken('LogReader');
