export { Logger, type LogContext, type LogLevel } from '@tenonjs/contracts';
export { createLogger, type LoggerOptions } from './create-logger.js';
export type { LogDriver } from './driver.js';
export type { LogChannel } from './log-channel.js';
export { LogManager, type ChannelConfig, type LoggingConfig } from './log-manager.js';
