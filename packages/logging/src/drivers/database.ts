import { resolve } from 'node:path';
import type { Clock, Database, LogLevel, LogReader } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { RUNS_QUERIES, type LogDriver, type PruneOptions, type PruneResult } from '../driver.js';
import { lossWarning } from '../loss-warning.js';
import { invalidOption, wholeNumber } from '../options.js';
import { asOwnWork } from '../own-work.js';
import { lineTransport } from '../winston.js';
import { Backlog } from './database/backlog.js';
import type { LogTable } from './database/log-table.js';

export interface DatabaseDriverOptions {
  /** Its transactions are never joined, and it is not closed with the logger. A function is called at first use. */
  db: Database | (() => Database);
  /** `app_logs` by default. It is created when it is missing. */
  table?: string | undefined;
  level?: LogLevel | undefined;
  /** How long a row is kept. 30 by default; 0 keeps every age. */
  days?: number | undefined;
  /** How many rows are kept. 1,000,000 by default; 0 keeps any number. */
  maxRecords?: number | undefined;
  /**
   * A folder for the lines that are not stored yet when the process ends. The next process stores them.
   * Without it they go to standard error.
   */
  spool?: string | undefined;
  /** Says what is old. */
  clock?: Clock | undefined;
}

export interface DatabaseLogDriver extends LogDriver, LogReader {
  prune(options?: PruneOptions): Promise<PruneResult>;
  close(): Promise<void>;
}

const OPTIONS = ['db', 'table', 'level', 'days', 'maxRecords', 'spool', 'clock'];
const PRUNE_EVERY_MS = 3_600_000;

/** Keeps lines in a table. On SQLite that table is in a second file, `<database>-logs`. */
export function databaseDriver(options: DatabaseDriverOptions): DatabaseLogDriver {
  refuseUnknownOptions('The database log driver', options ?? {}, OPTIONS);
  const { db, table: name = 'app_logs', level, spool, clock = Date } = options ?? {};
  if (typeof db !== 'function' && typeof db?.outsideTransaction !== 'function') {
    throw invalidOption('db', db, 'the result of createDatabase()');
  }
  if (typeof name !== 'string' || !/^[a-z_]\w{0,49}$/i.test(name)) {
    throw invalidOption('table', name, 'a name of up to 50 letters, digits and underscores');
  }
  if (spool !== undefined && (typeof spool !== 'string' || spool === '')) {
    throw invalidOption('spool', spool, 'the path of a folder');
  }
  const ownDays = wholeNumber('days', options.days ?? 30);
  const ownMaxRecords = wholeNumber('maxRecords', options.maxRecords ?? 1_000_000);
  const spoolFolder = spool && resolve(spool);
  const warnOfUpkeep = lossWarning("The log table's upkeep failed");
  // Upkeep that `close` cuts short is left to the next process.
  const warn = (error: unknown): void => opening && warnOfUpkeep(error);

  let database: Database | undefined;
  let opening: Promise<LogTable> | undefined;
  let upkeep: Promise<void> | undefined;
  let upkeepDueAt = -Infinity;
  let rowsSinceUpkeep = 0;

  function withTable<R>(work: (table: LogTable) => Promise<R>): Promise<R> {
    return asOwnWork(async () => {
      const connection = (database ??= typeof db === 'function' ? db() : db);
      opening ??= import('./database/log-table.js').then(({ LogTable }) => new LogTable(connection, name));
      return work(await opening);
    });
  }

  async function prune(limits: PruneOptions = {}): Promise<PruneResult> {
    refuseUnknownOptions('prune', limits, ['days', 'maxRecords']);
    const days = wholeNumber('days', limits.days ?? ownDays);
    const maxRecords = wholeNumber('maxRecords', limits.maxRecords ?? ownMaxRecords);
    return withTable(async (table) => ({
      deletedByAge: days === 0 ? 0 : await table.deleteBefore(clock.now() - days * 86_400_000),
      deletedByQuantity: maxRecords === 0 ? 0 : await table.keepNewest(maxRecords),
    }));
  }

  /** With the first rows, then hourly, or sooner once a tenth of the limit has been added. */
  function keepUp(addedRows: number): void {
    rowsSinceUpkeep += addedRows;
    const isCrowded = ownMaxRecords > 0 && rowsSinceUpkeep > ownMaxRecords / 10;
    if (upkeep || (!isCrowded && clock.now() < upkeepDueAt)) return;
    upkeepDueAt = clock.now() + PRUNE_EVERY_MS;
    rowsSinceUpkeep = 0;
    upkeep = withTable((table) => table.storeSpool(spoolFolder))
      .catch(warn)
      .then(() => opening && prune())
      .catch(warn)
      .then(() => {
        upkeep = undefined;
        if (opening) keepUp(0);
      });
  }

  async function flush(): Promise<void> {
    await backlog.flush();
    while (upkeep) await upkeep;
  }

  const backlog = new Backlog(spoolFolder, async (lines) => {
    await withTable((table) => table.insert(lines));
    keepUp(lines.length);
  });

  const driver: DatabaseLogDriver = {
    level,
    open: () => lineTransport((text) => backlog.add(text.split('\n'))),
    flush,
    prune,
    async search(query) {
      await backlog.flush();
      return withTable(async (table) => {
        await table.storeSpool(spoolFolder).catch(warn);
        return table.search(query);
      });
    },
    async check() {
      await withTable((table) => table.search({ limit: 1 }));
      return `Writes to the table ${name}.`;
    },
    async close() {
      backlog.giveUp();
      const table = opening;
      opening = undefined;
      (await table)?.close();
    },
  };
  return Object.assign(driver, { [RUNS_QUERIES]: true });
}
