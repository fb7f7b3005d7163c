import { readdir, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Database, LogQuery, LogRecord } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { parseLevel, SEVERITY, severityOf } from '../../levels.js';
import { lossWarning } from '../../loss-warning.js';
import { invalidOption, wholeNumber } from '../../options.js';
import { SPOOL_VERSION, type PendingLine } from './backlog.js';
import { COLUMNS, ensureTable, nameOf, storable, toRecord, toRow } from './log-schema.js';
import { openLink, type SqlLink, type SqlValue } from './sql-link.js';

const MAX_INSERT_ROWS = 128;
const MAX_INSERT_CHARACTERS = 512 * 1024;
const DELETE_ROWS = 2000;
const MAX_PAGE = 1000;
const ROW = `(${COLUMNS.map(() => '?').join(', ')})`;

const codeOf = (error: unknown): unknown => (error as { code?: unknown } | undefined)?.code;

export class LogTable {
  readonly #db: Database;
  readonly #name: string;
  readonly #table: string;
  readonly #warn = lossWarning();
  #link: Promise<SqlLink> | undefined;
  #isClosed = false;

  constructor(db: Database, name: string) {
    this.#db = db;
    this.#name = name;
    this.#table = `"${name}"`;
  }

  async insert(lines: readonly PendingLine[]): Promise<void> {
    for (let start = 0; start < lines.length;) {
      // A power of two, so that the server has few different statements to prepare.
      let count = 2 ** Math.floor(Math.log2(Math.min(lines.length - start, MAX_INSERT_ROWS)));
      while (count > 1 && lengthOf(lines.slice(start, start + count)) > MAX_INSERT_CHARACTERS) count /= 2;
      await this.#insertRows(lines.slice(start, (start += count)).map(toRow));
    }
  }

  /** Stores what ended processes left behind. Two may do so at once, since a line is stored only once. */
  async storeSpool(folder: string | undefined): Promise<void> {
    if (folder === undefined) return;
    const names = await readdir(folder).catch(() => []);
    for (const name of names.filter((each) => each.endsWith('.json')).sort()) {
      const path = join(folder, name);
      const text = await readFile(path, 'utf8').catch(() => undefined);
      if (text === undefined) continue;
      const lines = parseSpool(text);
      if (lines) await this.insert(lines).then(() => rm(path, { force: true }));
      else {
        this.#warn(`${path} is damaged or of a later release, and was renamed to end in .unread`);
        await rename(path, `${path}.unread`).catch(() => {});
      }
    }
  }

  async search(query: LogQuery = {}): Promise<LogRecord[]> {
    refuseUnknownOptions('A log search', query, ['requestId', 'level', 'type', 'text', 'before', 'limit']);
    const conditions = ['1 = 1'];
    const values: SqlValue[] = [];
    const where = (condition: string, ...given: SqlValue[]): void => {
      conditions.push(condition);
      values.push(...given);
    };
    const { requestId, level, type, text, before, limit = 50 } = query;
    for (const [option, value] of Object.entries({ requestId, type, text })) {
      if (value !== undefined && typeof value !== 'string') throw invalidOption(option, value, 'text');
    }
    if (requestId !== undefined) where('"request_id" = ?', nameOf(requestId));
    if (type !== undefined) where('"type" = ?', nameOf(type));
    if (before !== undefined) where('"id" < ?', wholeNumber('before', before));
    if (level !== undefined) {
      const levels = Object.keys(SEVERITY).slice(0, severityOf(level) + 1);
      where(`"level" in (${levels.map(() => '?').join(', ')})`, ...levels);
    }
    if (text) {
      const find = this.#db.dialect === 'postgres' ? 'strpos' : 'instr';
      where(`${find}("search", ?) > 0`, storable(text).toLowerCase());
    }
    const columns = '"id", "created_at", "level", "channel", "message", "request_id", "job_id", "context"';
    const page = `order by "id" desc limit ${wholeNumber('limit', limit, 1, MAX_PAGE)}`;
    const sql = `select ${columns} from ${this.#table} where ${conditions.join(' and ')} ${page}`;
    return (await this.#use((link) => link.select(sql, values))).map(toRecord);
  }

  deleteBefore(time: number): Promise<number> {
    return this.#deleteUpTo('"created_at"', Math.max(0, Math.ceil(time)) - 1);
  }

  async keepNewest(count: number): Promise<number> {
    const newest = await this.#first(`select max("id") as found from ${this.#table}`);
    const oldest = await this.#first(`select min("id") as found from ${this.#table}`);
    // The ids tell cheaply that there cannot be too many. They have gaps, so the rest is counted.
    if (newest === undefined || newest - (oldest ?? 0) < count) return 0;
    const last = await this.#first(
      `select "id" as found from ${this.#table} order by "id" desc limit 1 offset ${count}`,
    );
    return last === undefined ? 0 : this.#deleteUpTo('"id"', last);
  }

  close(): void {
    this.#isClosed = true;
    this.#link?.then(
      (link) => link.close(),
      () => {},
    );
  }

  async #insertRows(rows: readonly SqlValue[][]): Promise<void> {
    const skipKnown =
      this.#db.dialect === 'mysql'
        ? 'on duplicate key update "id" = "id"'
        : 'on conflict ("uuid") do nothing';
    const into = `insert into ${this.#table} ("${COLUMNS.join('", "')}")`;
    const sql = `${into} values ${rows.map(() => ROW).join(', ')} ${skipKnown}`;
    try {
      await this.#use((link) => link.change(sql, rows.flat()));
    } catch (error) {
      // A row that the database will never take must not hold up those behind it.
      if (codeOf(error) !== 'E_VALUE_REFUSED') throw error;
      if (rows.length === 1) this.#warn(error);
      else for (const row of rows) await this.#insertRows([row]);
    }
  }

  /** In steps, so that no lock is held for long. */
  async #deleteUpTo(column: string, last: number): Promise<number> {
    const rows = `from ${this.#table} where ${column} <= ?`;
    const next = `select ${column} as found ${rows} order by ${column} limit 1 offset ${DELETE_ROWS}`;
    for (let total = 0; ;) {
      const edge = await this.#first(next, [last]);
      total += await this.#use((link) => link.change(`delete ${rows}`, [edge ?? last]));
      if (edge === undefined) return total;
    }
  }

  async #first(sql: string, values?: readonly SqlValue[]): Promise<number | undefined> {
    const [row] = await this.#use((link) => link.select(sql, values));
    return row?.found == null ? undefined : Number(row.found);
  }

  async #use<R>(work: (link: SqlLink) => Promise<R>): Promise<R> {
    for (let attempt = 1; ; attempt++) {
      if (this.#isClosed) throw new Error('the log was closed');
      const link = await (this.#link ??= this.#open());
      try {
        return await work(link);
      } catch (error) {
        if (attempt === 5) throw error;
        // `migrate:fresh` drops the table with all the others.
        if (codeOf(error) === 'E_TABLE_MISSING') await this.#install(link);
        else if (codeOf(error) !== 'E_DEADLOCK') throw error;
      }
    }
  }

  async #open(): Promise<SqlLink> {
    let link: SqlLink | undefined;
    try {
      await this.#install((link = await openLink(this.#db)));
      return link;
    } catch (error) {
      link?.close();
      this.#link = undefined;
      throw error;
    }
  }

  /** On PostgreSQL `if not exists` still fails when another process makes the table at that moment. */
  #install(link: SqlLink): Promise<void> {
    const ensure = (): Promise<void> => ensureTable(link, this.#db.dialect, this.#name);
    return ensure().catch(ensure);
  }
}

function lengthOf(lines: readonly PendingLine[]): number {
  return lines.reduce((sum, [, json]) => sum + json.length, 0);
}

function parseSpool(text: string): PendingLine[] | undefined {
  try {
    const { version, lines } = JSON.parse(text.replace(/^\uFEFF/, '')) as {
      version: number;
      lines: PendingLine[];
    };
    const isSound = (line: PendingLine): boolean => {
      const [uuid, , time, level] = toRow(line);
      return /^[\da-f-]{36}$/.test(String(uuid)) && Number.isFinite(time) && parseLevel(level) === level;
    };
    return version === SPOOL_VERSION && lines.every(isSound) ? lines : undefined;
  } catch {
    return undefined;
  }
}
