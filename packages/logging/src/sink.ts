import { setTimeout as sleep } from 'node:timers/promises';
import { TenonError } from '@tenonjs/contracts';
import type winston from 'winston';
import { RUNS_QUERIES, type LogDriver } from './driver.js';
import type { LogEntry } from './formats.js';
import { SEVERITY, severityOf } from './levels.js';
import { lossWarning } from './loss-warning.js';
import { atProcessEnd, notAtProcessEnd, watchProcessEnd } from './process-end.js';
import { LEVEL, loadWinston, MESSAGE, takesLines } from './winston.js';

const MAX_WAITING_LINES = 10_000;
const MAX_WAITING_CHARACTERS = 32 * 1024 * 1024;
const MAX_BATCH_CHARACTERS = 1024 * 1024;
const MAX_BATCH_AGE_MS = 1000;
const DEADLINE_MS = 5000;

/** One driver behind a winston logger of its own, so that a slow or broken one holds up no other. */
export class Sink {
  readonly driver: LogDriver;
  readonly severity: number;
  readonly runsQueries: boolean;
  readonly #warn = lossWarning();
  readonly #warnUnfinished = lossWarning('A log driver may still hold lines');
  #logger: winston.Logger | undefined;
  #takesLines = false;
  /** Since the transport last caught up. */
  #sentCharacters = 0;
  #batch = '';
  #batchLines = 0;
  #batchTimer: NodeJS.Timeout | undefined;

  constructor(driver: LogDriver) {
    if (typeof driver?.open !== 'function') {
      throw new TenonError('E_OPTION_INVALID', 'A log driver has no open() method.', {
        hint: 'Pass consoleDriver(), fileDriver({ path }), or { open: () => aWinstonTransport }.',
      });
    }
    this.driver = driver;
    this.severity = severityOf(driver.level ?? 'debug');
    this.runsQueries = RUNS_QUERIES in driver;
    watchProcessEnd();
  }

  /** Holds the line until `batchSize` are held. */
  write(line: string, batchSize: number): void {
    if (this.#batchLines === 0 && batchSize === 1) return this.#send(line);
    this.#batch = this.#batchLines++ === 0 ? line : `${this.#batch}\n${line}`;
    if (this.#batchLines >= batchSize || this.#batch.length > MAX_BATCH_CHARACTERS) this.#release();
    else if (this.#batchLines === 1) {
      this.#batchTimer ??= setTimeout(this.#stopHolding, MAX_BATCH_AGE_MS).unref();
      atProcessEnd(this.#stopHolding);
    }
  }

  async flush(): Promise<void> {
    this.#stopHolding();
    if (this.#logger) await this.#drain(this.#logger, performance.now() + DEADLINE_MS);
  }

  /** Waits, up to a deadline, for what the transport still holds. A later line opens it again. */
  async close(): Promise<void> {
    this.#stopHolding();
    const logger = this.#logger;
    const deadline = performance.now() + DEADLINE_MS;
    this.#logger = undefined;
    if (logger) {
      // `end` ends the transport at once, which loses the lines that are still on their way to it.
      await this.#drain(logger, deadline);
      await this.#within(deadline, () => new Promise((resolve) => logger.once('finish', resolve).end()));
      await this.#within(deadline, () => logger.close());
    }
    await this.#within(deadline, () => this.driver.close?.());
  }

  readonly #stopHolding = (): void => {
    clearTimeout(this.#batchTimer);
    this.#batchTimer = undefined;
    notAtProcessEnd(this.#stopHolding);
    if (this.#batchLines > 0) this.#release();
  };

  #release(): void {
    const text = this.#batch;
    this.#batch = '';
    this.#batchLines = 0;
    this.#send(text);
  }

  #send(text: string): void {
    try {
      const logger = (this.#logger ??= this.#open());
      if (this.#takesLines) logger.write({ [LEVEL]: 'emergency', [MESSAGE]: text });
      else for (const line of text.split('\n')) this.#sendEntry(logger, line);
    } catch (error) {
      this.#warn(error);
    }
  }

  #sendEntry(logger: winston.Logger, line: string): void {
    const waiting = logger.writableLength;
    if (waiting === 0) this.#sentCharacters = 0;
    if (waiting >= MAX_WAITING_LINES || this.#sentCharacters > MAX_WAITING_CHARACTERS) {
      return this.#warn(`${waiting} lines are waiting for a slow transport`);
    }
    this.#sentCharacters += line.length;
    const entry = JSON.parse(line) as LogEntry;
    // Not `log(level, message, meta)`, which drops the context when the message holds `%s`.
    logger.write(Object.assign(entry, { [LEVEL]: entry.level, [MESSAGE]: line }));
  }

  async #drain(logger: winston.Logger, deadline: number): Promise<void> {
    const isBusy = (): boolean =>
      logger.writableLength + logger.readableLength > 0 ||
      logger.transports.some((transport) => transport.writableLength > 0);
    while (isBusy() && performance.now() < deadline) await sleep(1);
    await this.#within(deadline, () => this.driver.flush?.());
  }

  async #within(deadline: number, step: () => unknown): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise((_resolve, reject) => {
      const wait = Math.max(deadline - performance.now(), 10);
      timer = setTimeout(() => reject(new Error('it did not finish in time')), wait);
    });
    try {
      await Promise.race([step(), late]);
    } catch (error) {
      this.#warnUnfinished(error);
    } finally {
      clearTimeout(timer);
    }
  }

  #open(): winston.Logger {
    const transport = this.driver.open();
    const logger = loadWinston().createLogger({
      levels: SEVERITY,
      level: 'debug',
      format: { transform: (info) => info },
    });
    logger.on('error', (error) => this.#warn(error));
    this.#takesLines = takesLines(transport);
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
}
