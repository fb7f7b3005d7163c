import { randomUUID } from 'node:crypto';
import type { Clock } from '@tenonjs/contracts';
import { currentContext } from '@tenonjs/contracts/context';
import type { CompiledQuery, QueryResult, Selectable } from 'kysely';
import type { OutgoingJob } from '../driver.js';
import { epochSql, fixedSql } from './database-sql.js';
import { rethrow, type QueueDatabase, type Tables } from './database-tables.js';
import { GroupCommit } from './group-commit.js';

export type ClaimedRow = Pick<
  Selectable<Tables['jobs']>,
  'id' | 'job_id' | 'name' | 'envelope' | 'failures' | 'takeovers'
>;

/** A job that is done. Completing it fills in the rest. */
export interface Succession {
  readonly id: number;
  readonly lease: string;
  readonly queue: string;
  readonly leaseMs: number;
  isCompleted?: boolean;
  next?: { readonly row: ClaimedRow; readonly lease: string } | undefined;
}

/** Each number of rows is a statement of its own, and the connection keeps only so many prepared. */
const MOST_ROWS = 16;
/** Binds a test's clock, or null for the database's own. */
const NOW = `coalesce(?1, ${epochSql('sqlite')})`;
const RAW_QUERY = fixedSql('').toOperationNode() as CompiledQuery['query'];
const QUERY_ID = { queryId: 'queue' };

/**
 * The statements that every job needs. On SQLite a commit costs more than its statements, so jobs share
 * commits. And building a statement costs more than running it, so these are text.
 */
export class SqliteJobs {
  readonly #db: QueueDatabase;
  readonly #clock: Clock | undefined;
  /** By the number of rows, less one. */
  readonly #inserts: readonly string[];
  readonly #delete: string;
  readonly #claim: string;
  readonly #pushes: GroupCommit<readonly OutgoingJob[]>;
  readonly #successions: GroupCommit<Succession>;

  constructor(db: QueueDatabase, table: string, clock: Clock | undefined) {
    this.#db = db;
    this.#clock = clock;
    this.#pushes = new GroupCommit(db, {
      alone: (jobs) => this.#insertAtomically(jobs),
      together: (lists) => this.#insertAll(lists.flat()),
    });
    this.#successions = new GroupCommit(db, {
      alone: (step) => db.transaction(() => this.#succeed([step])),
      together: (steps) => this.#succeed(steps),
    });
    const columns = 'job_id, name, queue, envelope, failures, takeovers, available_at, leased_until';
    this.#inserts = Array.from({ length: MOST_ROWS }, (_, others) => {
      const rows = Array.from({ length: others + 1 }, (_, row) => valuesAt(row));
      return `insert into "${table}" (${columns}) values ${rows.join(', ')} on conflict (job_id) do nothing`;
    });
    this.#delete = `delete from "${table}" where id = ? and lease = ?`;
    // It passes over a job that is to be taken over, and so leaves a worker to `reserve`, which takes that.
    this.#claim =
      `update "${table}" set lease = ?2, leased_until = ${NOW} + ?3 where lease is null and id in ` +
      `(select id from "${table}" where queue = ?4 and available_at <= ${NOW} and leased_until <= ${NOW} ` +
      'order by available_at, id limit ?5) returning id, job_id, name, envelope, failures, takeovers, available_at';
  }

  push(jobs: readonly OutgoingJob[]): Promise<void> {
    return currentContext().transaction ? this.#insertAtomically(jobs) : this.#pushes.add(jobs);
  }

  completeAndClaim(step: Succession): Promise<void> {
    return this.#successions.add(step);
  }

  #insertAtomically(jobs: readonly OutgoingJob[]): Promise<void> {
    if (jobs.length === 0) return Promise.resolve();
    return jobs.length <= MOST_ROWS ? this.#insert(jobs) : this.#db.transaction(() => this.#insertAll(jobs));
  }

  async #insertAll(jobs: readonly OutgoingJob[]): Promise<void> {
    for (let at = 0; at < jobs.length; at += MOST_ROWS) await this.#insert(jobs.slice(at, at + MOST_ROWS));
  }

  async #insert(jobs: readonly OutgoingJob[]): Promise<void> {
    const values: unknown[] = [this.#now()];
    for (const { id, name, queue, envelope, delayMs } of jobs)
      values.push(id, name, queue, envelope, Math.round(delayMs));
    try {
      await this.#run(this.#inserts[jobs.length - 1]!, values);
    } catch (error) {
      rethrow(error);
    }
  }

  async #succeed(steps: readonly Succession[]): Promise<void> {
    for (const step of steps) {
      // A try that was rolled back may have filled it in.
      step.next = undefined;
      step.isCompleted = Boolean((await this.#run(this.#delete, [step.id, step.lease])).numAffectedRows);
    }
    // Workers on one connection may differ in their queues and leases.
    for (let left = steps.filter((step) => step.isCompleted); left.length > 0;) {
      const { queue, leaseMs } = left[0]!;
      const isAlike = (step: Succession): boolean => step.queue === queue && step.leaseMs === leaseMs;
      const alike = left.filter(isAlike);
      const lease = randomUUID();
      const { rows } = await this.#run<ClaimedRow & { available_at: number }>(this.#claim, [
        this.#now(),
        lease,
        Math.round(leaseMs),
        queue,
        alike.length,
      ]);
      // `returning` promises no order.
      rows.sort((a, b) => a.available_at - b.available_at || a.id - b.id);
      rows.forEach((row, place) => (alike[place]!.next = { row, lease }));
      left = left.filter((step) => !isAlike(step));
    }
  }

  #run<Row>(sql: string, parameters: readonly unknown[]): Promise<QueryResult<Row>> {
    return this.#db.kysely.executeQuery<Row>({ sql, parameters, query: RAW_QUERY, queryId: QUERY_ID });
  }

  #now(): number | null {
    return this.#clock ? Math.round(this.#clock.now()) : null;
  }
}

function valuesAt(row: number): string {
  const [id, name, queue, envelope, delay] = [2, 3, 4, 5, 6].map((place) => `?${row * 5 + place}`);
  return `(${id}, ${name}, ${queue}, ${envelope}, 0, 0, ${NOW} + ${delay}, 0)`;
}
