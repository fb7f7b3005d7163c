import type { EventDispatcher, Logger } from '@tenonjs/contracts';
import { FrameworkListener } from './framework/framework-log.js';
import { detectNPlusOne } from './framework/n-plus-one.js';
import { partsOf, type FrameworkLogOptions } from './framework/options.js';
import { invalidOption } from './options.js';
import type { FrameworkLog } from './tokens.js';

export type { FrameworkLogOptions };
export { requestLogging } from './framework/request-logging.js';

/** Logs the events that Tenon's packages report to `events`. An application does this by itself. */
export function createFrameworkLog(
  options: FrameworkLogOptions & { events: Pick<EventDispatcher, 'listen'>; logger: Logger },
): FrameworkLog {
  const { events, logger, ...switches } = options ?? {};
  if (typeof events?.listen !== 'function')
    throw invalidOption('events', events, 'the result of createDispatcher()');
  if (typeof logger?.log !== 'function')
    throw invalidOption('logger', logger, 'the result of createLogger()');
  const parts = partsOf(switches);
  const detector = parts.nPlusOne.enabled ? detectNPlusOne : undefined;
  return new FrameworkListener({ events, parts, detector, write: (...line) => logger.log(...line) });
}
