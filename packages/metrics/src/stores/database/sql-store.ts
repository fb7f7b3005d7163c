import { createHash } from 'node:crypto';
import {
  TenonError,
  type Database,
  type MetricsBatch,
  type MetricsCell,
  type MetricsCutoffs,
  type MetricsStore,
  type RecordedRequest,
} from '@tenonjs/contracts';
import { closed, codeOf } from '../../errors.js';
import { ownFileLink } from './own-file.js';
import { serverLink, type Run, type SqlLink, type SqlValue } from './sql-link.js';
import { createTables, type Tables } from './tables.js';

const MOST_ROWS = 256;
/** The row of the writers' table that every change locks first. */
const LOCK_ID = '';
const REQUEST_COLUMNS = 'time_ms, method, endpoint, status_code, response_time, is_error, ip, request_id';

export class SqlStore implements MetricsStore {
  readonly #db: Database;
  readonly #tables: Tables;
  #link: Promise<SqlLink> | undefined;
  #isClosed = false;

  constructor(db: Database, tables: Tables) {
    this.#db = db;
    this.#tables = tables;
  }

  write(batch: MetricsBatch): Promise<void> {
    const { writers } = this.#tables;
    return this.#exclusively(async (run) => {
      const [seen] = await run(`select last_batch from ${writers} where id = ?`, [batch.writer]);
      if (batch.sequence <= Number(seen?.last_batch ?? 0)) return;
      await this.#markWriter(run, batch.writer, batch.sequence, batch.time);
      for (const cells of chunksOf(batch.cells)) await this.#mergeCells(run, cells);
      await this.#appendRequests(run, batch);
    });
  }

  async read(group: string, from: number): Promise<string[]> {
    const sql = `select content from ${this.#tables.totals} where cell_group = ? and time_ms >= ?`;
    return (await this.#using((link) => link.run(sql, [group, from]))).map((row) => row.content as string);
  }

  async requests(limit: number, route?: string): Promise<RecordedRequest[]> {
    const where = route === undefined ? '' : 'where endpoint = ?';
    const sql = `select ${REQUEST_COLUMNS} from ${this.#tables.requests} ${where} order by id desc limit ?`;
    const rows = await this.#using((link) => link.run(sql, route === undefined ? [limit] : [route, limit]));
    return rows.map((row) => ({
      time: Number(row.time_ms),
      method: row.method as string,
      route: row.endpoint as string,
      status: Number(row.status_code),
      milliseconds: Number(row.response_time),
      isError: Number(row.is_error) === 1,
      ip: (row.ip ?? undefined) as string | undefined,
      requestId: (row.request_id ?? undefined) as string | undefined,
    }));
  }

  prune(before: MetricsCutoffs): Promise<void> {
    const { totals, requests, writers } = this.#tables;
    return this.#exclusively(async (run) => {
      for (const cutoff of Object.entries(before.groups))
        await run(`delete from ${totals} where cell_group = ? and time_ms < ?`, cutoff);
      await run(`delete from ${requests} where time_ms < ?`, [before.requests]);
      await run(`delete from ${writers} where time_ms < ? and id <> ?`, [before.writers, LOCK_ID]);
    });
  }

  clear(): Promise<void> {
    return this.#exclusively(async (run) => {
      for (const table of [this.#tables.totals, this.#tables.requests]) await run(`delete from ${table}`);
    });
  }

  install(): Promise<void> {
    return this.#using(async ({ run }) => {
      // On PostgreSQL each of the five statements can lose a race with another process, but only once.
      for (let left = 5; ; left--) {
        try {
          return await createTables(run, this.#tables, this.#db.dialect);
        } catch (error) {
          if (left === 0 || this.#db.dialect !== 'postgres') throw error;
        }
      }
    });
  }

  async close(): Promise<void> {
    const link = this.#link;
    this.#isClosed = true;
    this.#link = undefined;
    await (await link?.catch(() => undefined))?.close();
  }

  async #mergeCells(run: Run, cells: readonly MetricsCell[]): Promise<void> {
    const { totals } = this.#tables;
    const ids = cells.map(({ key }) => createHash('sha256').update(key).digest('hex'));
    const found = await run(`select id, content from ${totals} where id in ${placeholders(ids.length)}`, ids);
    const stored = new Map(found.map((row) => [row.id, row.content as string]));
    const rows = cells.map((cell, at) => [ids[at]!, cell.group, cell.time, cell.merge(stored.get(ids[at]))]);
    await insert(
      run,
      `${totals} (id, cell_group, time_ms, content)`,
      rows,
      this.#replacing('time_ms', 'content'),
    );
  }

  async #appendRequests(run: Run, { requests, keepRequests }: MetricsBatch): Promise<void> {
    if (requests.length === 0) return;
    const table = this.#tables.requests;
    // Numbered here, under the lock, so that they have no gaps and the last N are a range.
    let id = Number((await run(`select max(id) as last_id from ${table}`))[0]?.last_id ?? 0);
    for (const chunk of chunksOf(requests)) {
      const rows = chunk.map(({ time, method, route, status, milliseconds, isError, ip, requestId }) => {
        return [
          ++id,
          time,
          method,
          route,
          status,
          milliseconds,
          isError ? 1 : 0,
          ip ?? null,
          requestId ?? null,
        ];
      });
      await insert(run, `${table} (id, ${REQUEST_COLUMNS})`, rows);
    }
    if (id > keepRequests) await run(`delete from ${table} where id <= ?`, [id - keepRequests]);
  }

  #markWriter(run: Run, id: string, sequence: number, time: number): Promise<void> {
    const into = `${this.#tables.writers} (id, last_batch, time_ms)`;
    return insert(run, into, [[id, sequence, time]], this.#replacing('last_batch', 'time_ms'));
  }

  #replacing(...columns: string[]): string {
    return this.#db.dialect === 'mysql'
      ? `on duplicate key update ${columns.map((name) => `${name} = values(${name})`).join(', ')}`
      : `on conflict (id) do update set ${columns.map((name) => `${name} = excluded.${name}`).join(', ')}`;
  }

  /** One lock for all changes: cells can then be read and written back, and no two flushes deadlock. */
  #exclusively(work: (run: Run) => Promise<void>): Promise<void> {
    return this.#using((link) =>
      link.transaction(async (run) => {
        await this.#markWriter(run, LOCK_ID, 0, 0);
        await work(run);
      }),
    );
  }

  async #using<R>(work: (link: SqlLink) => Promise<R>): Promise<R> {
    if (this.#isClosed) throw closed();
    this.#link ??= this.#open().catch((error: unknown) => {
      this.#link = undefined;
      throw error;
    });
    try {
      return await work(await this.#link);
    } catch (cause) {
      if (codeOf(cause) !== 'E_TABLE_MISSING') throw cause;
      const message = `The metrics tables, such as ${this.#tables.totals}, do not exist.`;
      throw new TenonError('E_METRICS_NOT_INSTALLED', message, {
        hint: "Run tenon migrate, or call the store's install().",
        cause,
      });
    }
  }

  async #open(): Promise<SqlLink> {
    const main = serverLink(this.#db);
    if (this.#db.dialect !== 'sqlite') return main;
    const link = await ownFileLink(main.run);
    try {
      await link.transaction((run) => createTables(run, this.#tables, 'sqlite'));
      return link;
    } catch (error) {
      await link.close();
      throw error;
    }
  }
}

async function insert(run: Run, into: string, rows: readonly SqlValue[][], ending = ''): Promise<void> {
  const values = Array.from(rows, (row) => placeholders(row.length)).join(', ');
  await run(`insert into ${into} values ${values} ${ending}`, rows.flat());
}

function placeholders(count: number): string {
  return `(${'?, '.repeat(count - 1)}?)`;
}

/** Their sizes are powers of two, so that few different statements are prepared. */
function* chunksOf<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let start = 0, size = MOST_ROWS; start < items.length; start += size) {
    while (size > items.length - start) size /= 2;
    yield items.slice(start, start + size);
  }
}
