import type { LogContext, LogLevel } from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { isError, Sanitizer } from './sanitizer.js';
import type { SecretKeys } from './secret-keys.js';

/** One line: plain JSON data, with the context's keys beside the logger's own. */
export interface LogEntry {
  time: string;
  level: LogLevel;
  message: string;
  channel?: string;
  [key: string]: unknown;
}

export interface EntrySource {
  readonly channel: string | undefined;
  /** What `child` added, outermost first. */
  readonly bound: readonly LogContext[];
  readonly secrets: SecretKeys;
}

const OWN_KEYS = new Set(['time', 'level', 'message', 'channel']);

let lastMillisecond = 0;
let lastTime = '';

function now(): string {
  const millisecond = Date.now();
  if (millisecond !== lastMillisecond) {
    lastMillisecond = millisecond;
    lastTime = new Date(millisecond).toISOString();
  }
  return lastTime;
}

/** The types are not trusted: plain JavaScript passes errors and other values in either place. */
export function buildEntry(
  source: EntrySource,
  level: LogLevel,
  message: unknown,
  context: unknown,
): LogEntry {
  const sanitizer = new Sanitizer(source.secrets);
  const text = sanitizer.value(isError(message) ? message.message : message);
  const entry: LogEntry = {
    time: now(),
    level,
    message: typeof text === 'string' ? text : (JSON.stringify(text) ?? ''),
  };
  if (source.channel !== undefined) entry.channel = source.channel;

  const { requestId, log } = currentContext();
  if (requestId !== undefined) entry.requestId = requestId;
  addContext(entry, log, sanitizer);
  for (const bound of source.bound) addContext(entry, bound, sanitizer);
  if (isError(message)) addContext(entry, message, sanitizer);
  addContext(entry, context, sanitizer);
  return entry;
}

function addContext(entry: LogEntry, context: unknown, sanitizer: Sanitizer): void {
  if (context === undefined || context === null) return;
  const clean = sanitizer.value(context);
  if (isError(context)) entry.error = clean;
  else if (typeof clean !== 'object' || clean === null || Array.isArray(clean)) entry.context = clean;
  else {
    const fields = clean as Record<string, unknown>;
    for (const key of Object.keys(fields)) entry[OWN_KEYS.has(key) ? `_${key}` : key] = fields[key];
  }
}
