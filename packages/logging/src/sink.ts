import { setTimeout as sleep } from 'node:timers/promises';
import { TenonError } from '@tenonjs/contracts';
import type winston from 'winston';
import type { LogDriver } from './driver.js';
import type { LogEntry } from './entry.js';
import { SEVERITY, severityOf } from './levels.js';
import { LEVEL, loadWinston, MESSAGE, type WinstonInfo } from './winston.js';

const MAX_WAITING_LINES = 10_000;
const WARNING_PAUSE_MS = 60_000;
const CLOSE_DEADLINE_MS = 5000;

/** One driver behind a winston logger of its own, so that a slow or broken one holds up no other. */
export class Sink {
  readonly severity: number;
  readonly #driver: LogDriver;
  #logger: winston.Logger | undefined;
  #quietUntil = 0;

  constructor(driver: LogDriver) {
    if (typeof driver?.open !== 'function') {
      throw new TenonError('E_OPTION_INVALID', 'A log driver has no open() method.', {
        hint: 'Pass consoleDriver(), fileDriver({ path }), or { open: () => aWinstonTransport }.',
      });
    }
    this.#driver = driver;
    this.severity = severityOf(driver.level ?? 'debug');
  }

  /** Takes ownership of `entry`: winston and its transports may change it. */
  write(entry: LogEntry, json: string): void {
    try {
      const logger = (this.#logger ??= this.#open());
      if (logger.writableLength >= MAX_WAITING_LINES) {
        this.#warn(`${MAX_WAITING_LINES} lines are waiting for a slow transport`);
        return;
      }
      const info = entry as WinstonInfo;
      info[LEVEL] = entry.level;
      info[MESSAGE] = json;
      // Not `log(level, message, meta)`, which drops the context when the message holds `%s`.
      logger.write(info);
    } catch (error) {
      this.#warn(error);
    }
  }

  async check(): Promise<string | undefined> {
    return this.#driver.check?.();
  }

  /** Waits, up to a deadline, for what the transport still holds. A later line opens it again. */
  async close(): Promise<void> {
    const logger = this.#logger;
    if (logger === undefined) return;
    this.#logger = undefined;
    const deadline = performance.now() + CLOSE_DEADLINE_MS;
    const reaches = async (isReached: () => boolean): Promise<boolean> => {
      while (!isReached() && performance.now() < deadline) await sleep(1);
      return isReached();
    };
    // `end` ends the transport at once, which loses the lines that are still on their way to it.
    await reaches(() => logger.writableLength + logger.readableLength === 0);
    let hasFinished = false;
    logger.once('finish', () => (hasFinished = true)).end();
    if (!(await reaches(() => hasFinished))) this.#warn('a transport did not finish in time');
    logger.close();
  }

  #open(): winston.Logger {
    const transport = this.#driver.open();
    const logger = loadWinston().createLogger({
      levels: SEVERITY,
      level: 'debug',
      format: { transform: (info) => info },
    });
    logger.on('error', (error) => this.#warn(error));
    this.#contain(transport);
    logger.add(transport);
    // Otherwise winston drops a line whose context says `exception: true`. Set before `add`, this
    // would take over the process's uncaught errors.
    transport.handleExceptions = true;
    return logger;
  }

  /** A `log` that throws never calls back, and its stream would then take no further line. */
  #contain(transport: winston.transport): void {
    const log = transport.log?.bind(transport);
    if (log === undefined || log.length > 2) return;
    // Without `logv`, winston starts all waiting lines at once and counts them as written.
    if (!transport.logv) transport._writev = undefined;
    transport.log = (info: unknown, next: () => void): void => {
      let answered = false;
      const done = (error?: unknown): void => {
        if (error) this.#warn(error);
        if (answered) return;
        answered = true;
        next();
      };
      try {
        const result: unknown = log(info, done);
        if (result instanceof Promise) result.catch(done);
      } catch (error) {
        done(error);
      }
    };
  }

  #warn(reason: unknown): void {
    if (Date.now() < this.#quietUntil) return;
    this.#quietUntil = Date.now() + WARNING_PAUSE_MS;
    const { message = String(reason) } = Object(reason) as { message?: string };
    process.emitWarning(`Log lines are being lost: ${message}`, { code: 'E_LOG_SINK_FAILED' });
  }
}
