import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Clock } from '@tenonjs/contracts';
import { withFreshContext } from '@tenonjs/contracts/context';
import type { CompiledQuery, QueryResult, Selectable } from 'kysely';
import type { OutgoingJob } from '../driver.js';
import { epochSql, fixedSql } from './database-sql.js';
import type { QueueDatabase, Tables } from './database-tables.js';

export type ClaimedRow = Omit<Selectable<Tables['jobs']>, 'available_at' | 'lease' | 'leased_until'>;

/** A job that is done, and the lease for the one after it. */
export interface Succession {
  readonly id: number;
  readonly lease: string;
  readonly queue: string;
  readonly nextLease: string;
  readonly leaseMs: number;
}

interface Succeeded {
  readonly isCompleted: boolean;
  readonly next?: ClaimedRow | undefined;
}

/** Binds a test's clock, or null for the database's own. */
const NOW = `coalesce(?, ${epochSql('sqlite')})`;

/** The statements that every job needs, as text: on SQLite, building one costs more than running it. */
export class SqliteJobs {
  readonly #db: QueueDatabase;
  readonly #clock: Clock | undefined;
  readonly #insert: CompiledQuery;
  readonly #delete: CompiledQuery;
  readonly #claim: CompiledQuery;
  #group: { readonly steps: Succession[]; readonly results: Promise<Succeeded[]> } | undefined;

  constructor(db: QueueDatabase, table: string, clock: Clock | undefined) {
    this.#db = db;
    this.#clock = clock;
    this.#insert = statement(
      `insert into "${table}" (job_id, name, queue, envelope, failures, takeovers, available_at, leased_until)`,
      `values (?, ?, ?, ?, 0, 0, ${NOW} + ?, 0) on conflict (job_id) do nothing`,
    );
    this.#delete = statement(`delete from "${table}" where id = ? and lease = ?`);
    // When the first in line is to be taken over, this takes nothing: `reserve` lets its holder renew first.
    this.#claim = statement(
      `update "${table}" set lease = ?, leased_until = ${NOW} + ? where lease is null and id =`,
      `(select id from "${table}" where queue = ? and available_at <= ${NOW} and leased_until <= ${NOW}`,
      'order by available_at, id limit 1) returning id, job_id, name, queue, envelope, failures, takeovers',
    );
  }

  async insert({ id, name, queue, envelope, delayMs }: OutgoingJob): Promise<void> {
    await this.#run(this.#insert, [id, name, queue, envelope, this.#now(), Math.round(delayMs)]);
  }

  /** The jobs that end in one turn of the event loop share a commit. */
  async completeAndClaim(step: Succession): Promise<Succeeded> {
    if (!this.#group) {
      const steps: Succession[] = [];
      this.#group = { steps, results: withFreshContext({}, () => this.#commitSoon(steps)) };
    }
    const { steps, results } = this.#group;
    const place = steps.push(step) - 1;
    return (await results)[place]!;
  }

  async #commitSoon(steps: readonly Succession[]): Promise<Succeeded[]> {
    await nextTurn();
    this.#group = undefined;
    return this.#db.transaction(async () => {
      const results: Succeeded[] = [];
      for (const step of steps) results.push(await this.#succeed(step));
      return results;
    });
  }

  async #succeed({ id, lease, queue, nextLease, leaseMs }: Succession): Promise<Succeeded> {
    const { numAffectedRows } = await this.#run(this.#delete, [id, lease]);
    if (!numAffectedRows) return { isCompleted: false };
    const now = this.#now();
    const { rows } = await this.#run(this.#claim, [nextLease, now, Math.round(leaseMs), queue, now, now]);
    return { isCompleted: true, next: rows[0] as ClaimedRow | undefined };
  }

  #run(query: CompiledQuery, parameters: readonly unknown[]): Promise<QueryResult<unknown>> {
    return this.#db.kysely.executeQuery({ ...query, parameters });
  }

  #now(): number | null {
    return this.#clock ? Math.round(this.#clock.now()) : null;
  }
}

function statement(...lines: string[]): CompiledQuery {
  const sql = lines.join(' ');
  const query = fixedSql(sql).toOperationNode() as CompiledQuery['query'];
  return { sql, query, queryId: { queryId: sql }, parameters: [] };
}
