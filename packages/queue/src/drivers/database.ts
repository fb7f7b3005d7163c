import { setTimeout as sleep } from 'node:timers/promises';
import type { Clock, Database } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Expression, Kysely, UpdateObject } from 'kysely';
import type { FailedJob, OutgoingJob, QueueDriver, QueueSize, Reservation } from '../driver.js';
import { invalidOption } from '../option-checks.js';
import { FailedJobsTable } from './database-failed-jobs.js';
import { epochMilliseconds, fixedSql, inChunks } from './database-sql.js';
import { SqliteJobs, type ClaimedRow, type Succession } from './database-sqlite.js';
import {
  checkTable,
  createTable,
  rethrow,
  tableNames,
  type QueueDatabase,
  type TableNames,
  type Tables,
} from './database-tables.js';

export { queueTableMigration, type QueueTable } from '../migrations.js';

export interface DatabaseDriverOptions<Schema> {
  /** The connection that holds your data, so that jobs commit with it. It is not closed with the queue. */
  db: Database<Kysely<Schema>>;
  /** `jobs` by default. */
  table?: string | undefined;
  /** `failed_jobs` by default. */
  failedTable?: string | undefined;
  /** For tests that travel in time. By default it is the database's clock, on which all workers agree. */
  clock?: Clock | undefined;
}

/** Several, so that workers which lose the race for the first need not look again. */
const CANDIDATES = 8;
const LONGEST_RENEWAL_WAIT_MS = 1000;

class DatabaseDriver implements QueueDriver {
  readonly database: QueueDatabase;
  readonly #names: TableNames;
  readonly #failed: FailedJobsTable;
  readonly #clock: Clock | undefined;
  readonly #sqlite: SqliteJobs | undefined;

  constructor(db: QueueDatabase, names: TableNames, clock: Clock | undefined) {
    this.#clock = clock;
    this.database = db;
    this.#names = names;
    this.#failed = new FailedJobsTable(db, names, clock);
    this.#sqlite = db.dialect === 'sqlite' ? new SqliteJobs(db, names.jobs, clock) : undefined;
  }

  push(jobs: readonly OutgoingJob[]): Promise<void> {
    return this.#sqlite?.push(jobs) ?? this.#pushToServer(jobs);
  }

  async #pushToServer(jobs: readonly OutgoingJob[]): Promise<void> {
    const chunks = inChunks(jobs);
    if (chunks.length === 1) return this.#insert(jobs);
    await this.database.transaction(async () => {
      for (const chunk of chunks) await this.#insert(chunk);
    });
  }

  /** Looks without a lock and claims with a conditional update, so an idle worker never writes. */
  async reserve(queue: string, leaseMs: number): Promise<Reservation | undefined> {
    for (;;) {
      const candidates = await this.database.kysely
        .selectFrom(this.#names.jobs)
        .select(['id', 'lease'])
        .where('queue', '=', queue)
        .where('available_at', '<=', this.#now())
        .where('leased_until', '<=', this.#now())
        .orderBy('available_at')
        .orderBy('id')
        .limit(CANDIDATES)
        .execute()
        .catch(rethrow);
      if (candidates.length === 0) return undefined;
      for (const { id, lease } of candidates) {
        if (lease !== null && this.database.dialect === 'sqlite')
          await this.#letHolderRenew(id, lease, leaseMs);
        const reservation = await this.#claim(queue, id, lease, leaseMs);
        if (reservation) return reservation;
      }
    }
  }

  async size(queue: string): Promise<QueueSize> {
    const counts = await this.database.kysely
      .selectFrom(this.#names.jobs)
      .select((eb) => [
        eb.fn.countAll().as('total'),
        eb.fn.count('lease').as('running'),
        eb.fn.count(eb.case().when('available_at', '>', this.#now()).then(eb.lit(1)).end()).as('later'),
      ])
      .where('queue', '=', queue)
      .executeTakeFirstOrThrow()
      .catch(rethrow);
    const [running, delayed] = [Number(counts.running), Number(counts.later)];
    return { waiting: Number(counts.total) - running - delayed, delayed, running };
  }

  async queues(): Promise<string[]> {
    const names = this.database.kysely.selectFrom(this.#names.jobs).select('queue').distinct();
    return (await names.execute().catch(rethrow)).map((row) => row.queue);
  }

  async clear(queue: string): Promise<number> {
    const deleted = await this.database.kysely
      .deleteFrom(this.#names.jobs)
      .where('queue', '=', queue)
      .where('lease', 'is', null)
      .executeTakeFirst()
      .catch(rethrow);
    return Number(deleted.numDeletedRows);
  }

  failed(limit: number): Promise<FailedJob[]> {
    return this.#failed.newest(limit).catch(rethrow);
  }

  retry(id?: string): Promise<number> {
    return this.#failed.take(id, (job) => this.push([{ ...job, delayMs: 0 }])).catch(rethrow);
  }

  async forget(id: string): Promise<boolean> {
    return (await this.#failed.delete({ jobId: id }).catch(rethrow)) > 0;
  }

  prune(ageMs?: number): Promise<number> {
    return this.#failed.delete({ ageMs }).catch(rethrow);
  }

  async install(): Promise<void> {
    await createTable(this.database, this.#names, 'jobs');
    await createTable(this.database, this.#names, 'failed');
  }

  async check(): Promise<string> {
    await checkTable(this.database, this.#names, 'jobs');
    await checkTable(this.database, this.#names, 'failed');
    return `The tables ${this.#names.jobs} and ${this.#names.failed} exist.`;
  }

  async #insert(jobs: readonly OutgoingJob[]): Promise<void> {
    const { kysely, dialect } = this.database;
    const insert = kysely.insertInto(this.#names.jobs).values(
      jobs.map(({ id, name, queue, envelope, delayMs }) => ({
        job_id: id,
        name,
        queue,
        envelope,
        failures: 0,
        takeovers: 0,
        available_at: this.#now(delayMs),
        leased_until: 0,
      })),
    );
    // Not `insert ignore`, which would hide other faults too.
    const once =
      dialect === 'mysql'
        ? insert.onDuplicateKeyUpdate({ job_id: fixedSql<string>('job_id') })
        : insert.onConflict((conflict) => conflict.column('job_id').doNothing());
    await once.execute().catch(rethrow);
  }

  /**
   * SQLite has one writer, so a long transaction keeps a live worker from renewing. A write that
   * changes nothing waits for that transaction, and the pause lets the renewal behind it land.
   */
  async #letHolderRenew(id: number, lease: string, leaseMs: number): Promise<void> {
    if (await this.#update(id, lease, { lease })) await sleep(Math.min(leaseMs / 2, LONGEST_RENEWAL_WAIT_MS));
  }

  /** Only under the lease that was seen: a claim can wait so long that a newer one has run out too. */
  async #claim(
    queue: string,
    id: number,
    seenLease: string | null,
    leaseMs: number,
  ): Promise<Reservation | undefined> {
    const { kysely } = this.database;
    const table = this.#names.jobs;
    const lease = crypto.randomUUID();
    const claimed = await kysely
      .updateTable(table)
      // MySQL assigns from left to right, so the old lease must be read before it is replaced.
      .set('takeovers', fixedSql<number>('takeovers + case when lease is null then 0 else 1 end'))
      .set({ lease, leased_until: this.#now(leaseMs) })
      .where('id', '=', id)
      .where('queue', '=', queue)
      .where('lease', seenLease === null ? 'is' : '=', seenLease)
      .where('available_at', '<=', this.#now())
      .where('leased_until', '<=', this.#now())
      .executeTakeFirst();
    if (claimed.numUpdatedRows === 0n) return undefined;

    const row = await kysely
      .selectFrom(table)
      .select(['id', 'job_id', 'name', 'envelope', 'failures', 'takeovers'])
      .where('id', '=', id)
      .where('lease', '=', lease)
      .executeTakeFirst();
    return row && this.#reservation(row, queue, lease, leaseMs);
  }

  #reservation(row: ClaimedRow, queue: string, lease: string, leaseMs: number): Reservation {
    const { id, job_id: jobId, name, envelope } = row;
    const remove = async (): Promise<boolean> => {
      const deletion = this.database.kysely
        .deleteFrom(this.#names.jobs)
        .where('id', '=', id)
        .where('lease', '=', lease);
      return (await deletion.executeTakeFirst()).numDeletedRows > 0n;
    };
    const reservation: Reservation = {
      id: jobId,
      name,
      queue,
      envelope,
      failures: Number(row.failures),
      takeovers: Number(row.takeovers),
      renew: () => this.#update(id, lease, { leased_until: this.#now(leaseMs) }),
      complete: remove,
      release: (failures, delayMs) =>
        this.#update(id, lease, {
          failures,
          takeovers: 0,
          lease: null,
          leased_until: 0,
          ...(delayMs !== undefined && { available_at: this.#now(delayMs) }),
        }),
      fail: (error) =>
        this.database.transaction(async () => {
          if (!(await remove())) return false;
          await this.#failed.add({ id: jobId, name, queue, envelope }, error).catch(rethrow);
          return true;
        }),
    };
    const sqlite = this.#sqlite;
    // On a server, a transaction around the two would cost more round trips than it saves.
    if (!sqlite) return reservation;
    reservation.completeAndReserve = () => {
      const step: Succession = { id, lease, queue, leaseMs };
      return sqlite.completeAndClaim(step).then(() => {
        const { isCompleted = false, next } = step;
        return { isCompleted, next: next && this.#reservation(next.row, queue, next.lease, leaseMs) };
      });
    };
    return reservation;
  }

  async #update(id: number, lease: string, changes: UpdateObject<Tables, 'jobs'>): Promise<boolean> {
    const updated = await this.database.kysely
      .updateTable(this.#names.jobs)
      .set(changes)
      .where('id', '=', id)
      .where('lease', '=', lease)
      .executeTakeFirst();
    return updated.numUpdatedRows > 0n;
  }

  #now(offsetMs?: number): Expression<number> {
    return epochMilliseconds(this.database.dialect, offsetMs, this.#clock);
  }
}

/** Keeps jobs in a table, where a dispatch is one more insert of the open transaction. */
export function databaseDriver<Schema>(options: DatabaseDriverOptions<Schema>): QueueDriver {
  refuseUnknownOptions('The database queue driver', options, ['db', 'table', 'failedTable', 'clock']);
  const { db } = options;
  if (typeof db?.afterCommit !== 'function') throw invalidOption('db', db, 'the result of createDatabase()');
  return new DatabaseDriver(db as unknown as QueueDatabase, tableNames(options), options.clock);
}
