import { TenonError, type Database } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import type { Kysely, SelectQueryBuilder } from 'kysely';
import { invalidOption } from '../errors.js';
import { closedAt, type BatchRecord, type BatchStep, type BatchStore, type PruneLimits } from '../store.js';
import {
  checkTables,
  createTables,
  explain,
  tableNames,
  type BatchDatabase,
  type TableNames,
  type Tables,
} from './database-tables.js';

export interface DatabaseStoreOptions<Schema> {
  /** The connection that holds your data and the queue's jobs or outbox. It is not closed with the bus. */
  db: Database<Kysely<Schema>>;
  /** `job_batches` by default. A second table has this name followed by `_steps`. */
  table?: string | undefined;
}

const DEADLOCK_ATTEMPTS = 5;
const ROWS_PER_INSERT = 500;
/** Keeps an insert well inside the 16 MiB that MariaDB takes in one packet by default. */
const CHARACTERS_PER_INSERT = 1_000_000;

type RecordQuery = SelectQueryBuilder<Tables, 'job_batches', { id: string; record: string }>;

class DatabaseStore implements BatchStore {
  readonly database: BatchDatabase;
  readonly #names: TableNames;

  constructor(db: BatchDatabase, names: TableNames) {
    this.database = db;
    this.#names = names;
  }

  transaction<R>(work: () => Promise<R>): Promise<R> {
    return this.database.transaction(work, { attempts: DEADLOCK_ATTEMPTS });
  }

  async create(record: BatchRecord): Promise<void> {
    await this.database.kysely
      .insertInto(this.#names.batches)
      .values({ id: record.id, kind: record.kind, created_at: record.createdAt, ...changingColumns(record) })
      .execute()
      .catch(explain);
  }

  async lock(id: string): Promise<BatchRecord | undefined> {
    const query = this.#records().where('id', '=', id);
    // A transaction on SQLite holds the only write lock from its start.
    return (await read(this.database.dialect === 'sqlite' ? query : query.forUpdate()))[0];
  }

  async update(record: BatchRecord): Promise<void> {
    await this.database.kysely
      .updateTable(this.#names.batches)
      .set(changingColumns(record))
      .where('id', '=', record.id)
      .execute();
  }

  async delete(ids: readonly string[]): Promise<void> {
    const { kysely } = this.database;
    await kysely.deleteFrom(this.#names.batches).where('id', 'in', ids).execute();
    await kysely.deleteFrom(this.#names.steps).where('batch_id', 'in', ids).execute();
  }

  find(ids: readonly string[]): Promise<BatchRecord[]> {
    return read(this.#records().where('id', 'in', ids));
  }

  newest(limit: number, before?: string): Promise<BatchRecord[]> {
    const query = this.#records().where('kind', '=', 'batch').orderBy('id', 'desc').limit(limit);
    return read(before === undefined ? query : query.where('id', '<', before));
  }

  async prunable({ finishedBy, unfinishedBy }: PruneLimits, limit: number): Promise<string[]> {
    const rows = await this.database.kysely
      .selectFrom(this.#names.batches)
      .select('id')
      .where((where) => {
        const finished = where('closed_at', '<=', finishedBy);
        if (unfinishedBy === undefined) return finished;
        return finished.or(where('closed_at', 'is', null).and('created_at', '<=', unfinishedBy));
      })
      .limit(limit)
      .execute()
      .catch(explain);
    return rows.map((row) => row.id);
  }

  async step(id: string, key: string): Promise<BatchStep | undefined> {
    const row = await this.database.kysely
      .selectFrom(this.#names.steps)
      .select('step')
      .where('batch_id', '=', id)
      .where('step_key', '=', key)
      .executeTakeFirst()
      .catch(explain);
    return row && (parse(id, row.step) as BatchStep);
  }

  async addSteps(id: string, steps: readonly BatchStep[]): Promise<void> {
    let rows: Tables['job_batches_steps'][] = [];
    let characters = 0;
    for (const [index, step] of steps.entries()) {
      const json = JSON.stringify(step);
      rows.push({ batch_id: id, step_key: step.key, step: json });
      characters += json.length;
      const isFull = rows.length === ROWS_PER_INSERT || characters >= CHARACTERS_PER_INSERT;
      if (!isFull && index < steps.length - 1) continue;
      await this.database.kysely.insertInto(this.#names.steps).values(rows).execute().catch(explain);
      rows = [];
      characters = 0;
    }
  }

  async updateStep(id: string, step: BatchStep): Promise<void> {
    await this.database.kysely
      .updateTable(this.#names.steps)
      .set({ step: JSON.stringify(step) })
      .where('batch_id', '=', id)
      .where('step_key', '=', step.key)
      .execute();
  }

  install(): Promise<void> {
    return createTables(this.database, this.#names);
  }

  async check(): Promise<string> {
    await checkTables(this.database, this.#names);
    return `The tables ${this.#names.batches} and ${this.#names.steps} exist.`;
  }

  #records(): RecordQuery {
    return this.database.kysely.selectFrom(this.#names.batches).select(['id', 'record']);
  }
}

function changingColumns(record: BatchRecord): { closed_at: number | null; record: string } {
  return { closed_at: closedAt(record) ?? null, record: JSON.stringify(record) };
}

async function read(query: RecordQuery): Promise<BatchRecord[]> {
  const rows = await query.execute().catch(explain);
  return rows.map((row) => parse(row.id, row.record) as BatchRecord);
}

function parse(id: string, json: string): unknown {
  let cause: unknown;
  try {
    const stored = JSON.parse(json) as { version?: unknown } | null;
    if (stored?.version === 1) return stored;
  } catch (error) {
    cause = error;
  }
  throw new TenonError('E_BATCH_UNREADABLE', `Cannot read the batch or chain ${id}.`, {
    hint: 'It was written by a later release, or changed after it was stored.',
    ...(cause !== undefined && { cause }),
  });
}

/** Keeps batches and chains in two tables, where they commit with your data and with their jobs. */
export function databaseStore<Schema>(options: DatabaseStoreOptions<Schema>): BatchStore {
  refuseUnknownOptions('databaseStore()', options ?? {}, ['db', 'table']);
  const db = options?.db;
  if (typeof db?.afterCommit !== 'function') throw invalidOption('db', db, 'the result of createDatabase()');
  return new DatabaseStore(db as unknown as BatchDatabase, tableNames(options.table));
}
