import type { LogContext, Logger, LogLevel } from '@tenonjs/contracts';
import { closeAll } from '@tenonjs/contracts/support';
import { buildEntry, type EntrySource } from './entry.js';
import { formatJson } from './formats.js';
import { parseLevel, SEVERITY } from './levels.js';
import type { Sink } from './sink.js';

export interface LogChannel extends Logger, AsyncDisposable {
  child(context: LogContext): LogChannel;
  /** Closes the drivers, which a child shares with its parent. A later line opens them again. */
  close(): Promise<void>;
}

export interface Route {
  readonly sink: Sink;
  /** The least grave level that gets through. */
  readonly severity: number;
}

export class Channel implements LogChannel {
  readonly routes: readonly Route[];
  readonly #source: EntrySource;
  readonly #severity: number;

  constructor(routes: readonly Route[], source: EntrySource) {
    this.routes = routes;
    this.#source = source;
    this.#severity = Math.max(-1, ...routes.map((route) => route.severity));
  }

  // Arrow functions, so that `promise.catch(log.error)` works.
  readonly emergency = this.#method('emergency');
  readonly alert = this.#method('alert');
  readonly critical = this.#method('critical');
  readonly error = this.#method('error');
  readonly warning = this.#method('warning');
  readonly notice = this.#method('notice');
  readonly info = this.#method('info');
  readonly debug = this.#method('debug');

  log(level: LogLevel, message: string, context?: LogContext): void {
    // A line with a misspelled level is better seen than dropped.
    this[parseLevel(level) ?? 'error'](message, context);
  }

  child(context: LogContext): LogChannel {
    return new Channel(this.routes, { ...this.#source, bound: [...this.#source.bound, context] });
  }

  close(): Promise<void> {
    return closeAll(this.routes.map((route) => () => route.sink.close()));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #method(level: LogLevel): Logger[LogLevel] {
    const severity = SEVERITY[level];
    return (message, context) => {
      if (severity <= this.#severity) this.#write(level, severity, message, context);
    };
  }

  #write(level: LogLevel, severity: number, message: string, context: LogContext | undefined): void {
    try {
      const entry = buildEntry(this.#source, level, message, context);
      const json = formatJson(entry);
      const isShared = this.routes.length > 1;
      for (const route of this.routes) {
        if (severity <= route.severity) route.sink.write(isShared ? { ...entry } : entry, json);
      }
    } catch {
      process.emitWarning('A log line was lost: its values could not be read.', { code: 'E_LOG_LINE_LOST' });
    }
  }
}

/** The same routes, with nothing less grave than `severity` let through. */
export function limit(routes: readonly Route[], severity: number): Route[] {
  return routes.map((route) => ({ sink: route.sink, severity: Math.min(route.severity, severity) }));
}
