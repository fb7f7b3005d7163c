import { TenonError, type Database } from '@tenonjs/contracts';
import type { Expression, RawNode, SelectQueryBuilder } from 'kysely';
import type { OutgoingJob, QueueDriver } from '../driver.js';
import { epochMilliseconds, epochSql, fixedSql, inChunks } from '../drivers/database-sql.js';
import {
  checkTable,
  createTable,
  rethrow,
  tableNames,
  type QueueDatabase,
  type Tables,
} from '../drivers/database-tables.js';
import { invalidOption } from '../option-checks.js';

/** How long a row is left to whoever is relaying it. Too short only risks a repeat, never a loss. */
const HEAD_START_MS = 5000;
const SWEEP_PAGE = 100;
const NAMES = tableNames({});
/** MySQL would rather scan a small table, and then waits for the rows of every open transaction. */
const BY_KEY = 'force index (primary)';

/** Holds one queue connection's jobs in a database's transaction, until its driver has them. */
export class Outbox {
  readonly database: QueueDatabase;
  readonly #target: string;
  readonly #driver: QueueDriver;

  constructor(database: Database, target: string, driver: QueueDriver) {
    if (typeof database?.afterCommit !== 'function') {
      throw invalidOption('outbox', database, 'the result of createDatabase(), a list of them, or false');
    }
    this.database = database as QueueDatabase;
    this.#target = target;
    this.#driver = driver;
  }

  async write(jobs: readonly OutgoingJob[]): Promise<void> {
    for (const chunk of inChunks(jobs)) {
      const rows = chunk.map(({ id, name, queue, envelope, delayMs }) => ({
        job_id: id,
        name,
        queue,
        envelope,
        target: this.#target,
        available_at: this.#now(delayMs),
        sweep_at: this.#now(HEAD_START_MS),
      }));
      await this.database.kysely.insertInto(NAMES.outbox).values(rows).execute().catch(rethrow);
    }
  }

  /** For jobs that have just committed. */
  async relay(jobs: readonly OutgoingJob[]): Promise<void> {
    try {
      for (const chunk of inChunks(jobs)) {
        await this.#driver.push(chunk);
        // Found first and deleted by key: a search would lock gaps on MySQL, and wait for open transactions.
        const jobIds = chunk.map((job) => job.id);
        await this.#delete(await this.#rows().where('job_id', 'in', jobIds).execute());
      }
    } catch (cause) {
      const message = `Committed jobs stay in the outbox for now: ${(cause as Error).message}`;
      throw new TenonError('E_OUTBOX_DELAYED', message, {
        hint: `No job is lost. A worker of the queue connection "${this.#target}" will relay them.`,
        cause,
      });
    }
  }

  /** Relays a page of what was left behind, oldest first. Gives whether it found anything. */
  async sweep(): Promise<boolean> {
    const due = this.#rows().where('sweep_at', '<=', this.#now()).orderBy('id').limit(SWEEP_PAGE);
    const ids = (await due.execute().catch(rethrow)).map((row) => row.id);
    if (ids.length === 0) return false;

    const claim = crypto.randomUUID();
    const { dialect } = this.database;
    await this.#run(
      `update ${NAMES.outbox} ${dialect === 'mysql' ? BY_KEY : ''} set claim = '${claim}', sweep_at = ${epochSql(dialect, HEAD_START_MS)} ` +
        `where id in (${ids.map(Number).join(', ')}) and sweep_at <= ${epochSql(dialect)}`,
    );
    const rows = await this.#rows()
      .select(['job_id', 'name', 'queue', 'envelope'])
      .select((eb) => eb('available_at', '-', this.#now()).as('delay_ms'))
      .where('id', 'in', ids)
      .where('claim', '=', claim)
      .orderBy('id')
      .execute();
    if (rows.length === 0) return true;
    await this.#driver.push(
      rows.map(({ job_id: id, name, queue, envelope, delay_ms: delayMs }) => ({
        id,
        name,
        queue,
        envelope,
        delayMs: Math.max(0, Number(delayMs)),
      })),
    );
    await this.#delete(rows);
    return true;
  }

  /** The number of the newest row, of those up to `limit` if that is given. */
  async newest(limit?: number): Promise<number | undefined> {
    const rows = limit === undefined ? this.#rows() : this.#rows().where('id', '<=', limit);
    return (await rows.orderBy('id', 'desc').limit(1).executeTakeFirst().catch(rethrow))?.id;
  }

  install(): Promise<void> {
    return createTable(this.database, NAMES, 'outbox');
  }

  async check(): Promise<string> {
    await checkTable(this.database, NAMES, 'outbox');
    const count = this.#rows()
      .clearSelect()
      .select((eb) => eb.fn.countAll().as('jobs'));
    return `Jobs in the outbox: ${(await count.executeTakeFirstOrThrow()).jobs}.`;
  }

  async #delete(rows: readonly { id: number }[]): Promise<void> {
    if (rows.length === 0) return;
    const ids = rows.map(({ id }) => Number(id));
    if (this.database.dialect !== 'mysql') {
      await this.database.kysely.deleteFrom(NAMES.outbox).where('id', 'in', ids).execute();
      return;
    }
    // MariaDB ignores the index hint in a plain delete, and a join holds it to the key.
    const keys = ids.map((id) => `select ${id} as id`).join(' union all ');
    await this.#run(`delete o from (${keys}) k straight_join ${NAMES.outbox} o ${BY_KEY} on o.id = k.id`);
  }

  async #run(sql: string): Promise<void> {
    const query = fixedSql(sql).toOperationNode() as RawNode;
    await this.database.kysely.executeQuery({ sql, parameters: [], query, queryId: { queryId: 'outbox' } });
  }

  #rows(): SelectQueryBuilder<Tables, 'job_outbox', { id: number }> {
    return this.database.kysely.selectFrom(NAMES.outbox).select('id').where('target', '=', this.#target);
  }

  #now(offsetMs?: number): Expression<number> {
    return epochMilliseconds(this.database.dialect, offsetMs);
  }
}
