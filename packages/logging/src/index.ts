export { LogReader, type LogContext, type LogLevel, type LogQuery, type LogRecord } from '@tenonjs/contracts';
export { createLogger, type LoggerOptions } from './create-logger.js';
export type { LogDriver, PruneOptions, PruneResult } from './driver.js';
export type { QueryStatistics } from './framework/query-tally.js';
export type { LogChannel, LogTimer } from './log-channel.js';
export { LogManager, type ChannelConfig, type LoggingConfig } from './log-manager.js';
export type { LogSettings } from './settings.js';
export { FrameworkLog, Logger } from './tokens.js';
