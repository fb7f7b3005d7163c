import { frameworkToken, type Token } from './token.js';

export type LogLevel = 'emergency' | 'alert' | 'critical' | 'error' | 'warning' | 'notice' | 'info' | 'debug';

export type LogContext = Readonly<Record<string, unknown>>;

/** Logging never throws. */
export interface Logger extends Record<LogLevel, (message: string, context?: LogContext) => void> {
  log(level: LogLevel, message: string, context?: LogContext): void;
  /** A logger that adds `context` to every line. */
  child(context: LogContext): Logger;
}

export const Logger: Token<Logger> = frameworkToken('Logger');
