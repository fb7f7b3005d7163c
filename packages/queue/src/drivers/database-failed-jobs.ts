import type { Clock } from '@tenonjs/contracts';
import type { SelectQueryBuilder } from 'kysely';
import type { FailedJob, StoredJob } from '../driver.js';
import { epochMilliseconds } from './database-sql.js';
import type { QueueDatabase, TableNames, Tables } from './database-tables.js';

const RETRY_PAGE = 500;

/** The failed jobs that came from one table of jobs. */
export class FailedJobsTable {
  readonly #db: QueueDatabase;
  readonly #names: TableNames;
  readonly #clock: Clock | undefined;

  constructor(db: QueueDatabase, names: TableNames, clock: Clock | undefined) {
    this.#clock = clock;
    this.#db = db;
    this.#names = names;
  }

  async add(job: StoredJob, error: string): Promise<void> {
    const { id, name, queue, envelope } = job;
    const failedAt = epochMilliseconds(this.#db.dialect, 0, this.#clock);
    await this.#db.kysely
      .insertInto(this.#names.failed)
      .values({ job_id: id, name, queue, envelope, source: this.#names.jobs, error, failed_at: failedAt })
      .execute();
  }

  async newest(limit: number): Promise<FailedJob[]> {
    const rows = await this.#rows()
      .select(['job_id', 'name', 'queue', 'error', 'failed_at'])
      .orderBy('id', 'desc')
      .limit(limit)
      .execute();
    return rows.map(({ job_id: id, name, queue, error, failed_at: failedAt }) => ({
      id,
      name,
      queue,
      error,
      failedAt: new Date(Number(failedAt)),
    }));
  }

  /** Deletes those that fit every condition that is given. */
  async delete({ jobId, ageMs }: { jobId?: string; ageMs?: number | undefined }): Promise<number> {
    const { kysely, dialect } = this.#db;
    let deletion = kysely.deleteFrom(this.#names.failed).where('source', '=', this.#names.jobs);
    if (jobId !== undefined) deletion = deletion.where('job_id', '=', jobId);
    if (ageMs !== undefined) {
      deletion = deletion.where('failed_at', '<=', epochMilliseconds(dialect, -ageMs, this.#clock));
    }
    return Number((await deletion.executeTakeFirst()).numDeletedRows);
  }

  /** Removes the job with this id, or every job, oldest first, each in one transaction with `requeue`. */
  async take(jobId: string | undefined, requeue: (job: StoredJob) => Promise<void>): Promise<number> {
    const ids = (jobId === undefined ? this.#rows() : this.#rows().where('job_id', '=', jobId)).select('id');
    // A job that fails again meanwhile gets a higher id, and must not keep this going.
    const last = await ids.orderBy('id', 'desc').limit(1).executeTakeFirst();
    if (last === undefined) return 0;

    let count = 0;
    for (let after = 0; ;) {
      const page = await ids
        .where('id', '>', after)
        .where('id', '<=', last.id)
        .orderBy('id')
        .limit(RETRY_PAGE)
        .execute();
      for (const { id } of page) {
        if (await this.#takeRow(id, requeue)) count++;
        after = id;
      }
      if (page.length < RETRY_PAGE) return count;
    }
  }

  async #takeRow(rowId: number, requeue: (job: StoredJob) => Promise<void>): Promise<boolean> {
    const job = await this.#rows()
      .select(['job_id as id', 'name', 'queue', 'envelope'])
      .where('id', '=', rowId)
      .executeTakeFirst();
    if (job === undefined) return false;
    return this.#db.transaction(async () => {
      const { kysely } = this.#db;
      const deleted = await kysely.deleteFrom(this.#names.failed).where('id', '=', rowId).executeTakeFirst();
      // Of two retries at once, only the one that removed the row queues the job.
      if (deleted.numDeletedRows === 0n) return false;
      await requeue(job);
      return true;
    });
  }

  #rows(): SelectQueryBuilder<Tables, 'failed_jobs', object> {
    return this.#db.kysely.selectFrom(this.#names.failed).where('source', '=', this.#names.jobs);
  }
}
