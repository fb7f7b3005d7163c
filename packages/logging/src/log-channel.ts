import type { LogContext, Logger, LogLevel } from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import { memoryMb, rounded } from './figures.js';
import { quote, type Keys } from './json-writer.js';
import { parseLevel, SEVERITY } from './levels.js';
import { bind, writeLine, type LineSource } from './line.js';
import { isOwnWork } from './own-work.js';
import { NEVER, type Route } from './routes.js';
import type { LogSettings, Settings } from './settings.js';

export interface LogTimer {
  readonly name: string;
  readonly startedAt: number;
}

export interface LogChannel extends Logger, AsyncDisposable {
  child(context: LogContext): LogChannel;
  /** Whether any driver takes this level: ask before building a costly context. */
  isEnabled(level: LogLevel): boolean;
  startTimer(name: string): LogTimer;
  /** Logs the time since the start at `info`, and gives it in milliseconds. */
  endTimer(timer: LogTimer, context?: LogContext): number;
  /** The process's resident memory, such as `84.2 MB`. */
  getMemoryUsage(): string;
  /** Applies from now on, also to its parent and children, and in an application to every channel. */
  configure(settings: LogSettings): void;
  /** Writes the lines that are held, and waits up to 5 seconds for slow drivers. It never rejects. */
  flush(): Promise<void>;
  /** Closes the drivers, which a child shares with its parent. A later line opens them again. */
  close(): Promise<void>;
}

export function lineSource(keys: Keys, channel: string | undefined): LineSource {
  return { keys, label: channel === undefined ? '' : `,"channel":${quote(channel)}`, bound: [] };
}

export class Channel implements LogChannel {
  readonly routes: readonly Route[];
  readonly #source: LineSource;
  readonly #settings: Settings;
  #fixed = NEVER;
  #following = NEVER;

  constructor(routes: readonly Route[], source: LineSource, settings: Settings) {
    this.routes = routes;
    this.#source = source;
    this.#settings = settings;
    for (const { fixed, following } of routes) {
      this.#fixed = Math.max(this.#fixed, fixed);
      this.#following = Math.max(this.#following, following);
    }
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
    return new Channel(this.routes, bind(this.#source, context), this.#settings);
  }

  isEnabled(level: LogLevel): boolean {
    return this.#takes(SEVERITY[parseLevel(level) ?? 'error']);
  }

  startTimer(name: string): LogTimer {
    return { name, startedAt: performance.now() };
  }

  endTimer(timer: LogTimer, context?: LogContext): number {
    const milliseconds = rounded(performance.now() - timer?.startedAt);
    if (this.#takes(SEVERITY.info)) {
      this.child({ type: 'timer', timer: timer?.name, milliseconds }).info('A timer ended.', context);
    }
    return milliseconds;
  }

  getMemoryUsage(): string {
    return `${memoryMb().toFixed(1)} MB`;
  }

  configure(settings: LogSettings): void {
    this.#settings.change(settings);
  }

  async flush(): Promise<void> {
    await Promise.all(this.routes.map((route) => route.sink.flush()));
  }

  async close(): Promise<void> {
    await Promise.all(this.routes.map((route) => route.sink.close()));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #takes(severity: number): boolean {
    return severity <= this.#fixed || (severity <= this.#settings.severity && severity <= this.#following);
  }

  #method(level: LogLevel): Logger[LogLevel] {
    const severity = SEVERITY[level];
    return (message, context) => {
      if (this.#takes(severity)) this.#write(level, severity, message, context);
    };
  }

  #write(level: LogLevel, severity: number, message: string, context: LogContext | undefined): void {
    const settings = this.#settings;
    try {
      const ambient = currentContext();
      if (settings.samplingRate < 1 && !settings.keeps(severity, ambient.requestId ?? ambient.log?.jobId))
        return;
      const source = settings.memory ? bind(this.#source, { memoryMb: memoryMb() }) : this.#source;
      const line = writeLine(source, ambient, settings.clock.now(), level, message, context);
      for (const { sink, fixed, following } of this.routes) {
        if (severity > fixed && (severity > following || severity > settings.severity)) continue;
        if (sink.runsQueries && isOwnWork(ambient)) continue;
        sink.write(line, severity <= SEVERITY.error ? 1 : settings.batchSize);
      }
    } catch {
      process.emitWarning('A log line was lost: its values could not be read.', { code: 'E_LOG_LINE_LOST' });
    }
  }
}
