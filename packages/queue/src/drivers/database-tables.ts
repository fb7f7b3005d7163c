import { TenonError, type Database } from '@tenonjs/contracts';
import type { CreateTableBuilder, Generated, Kysely } from 'kysely';
import { codeOf } from '../code-of.js';
import { invalidOption } from '../option-checks.js';
import { fixedSql } from './database-sql.js';

interface JobColumns {
  id: Generated<number>;
  job_id: string;
  name: string;
  queue: string;
  envelope: string;
}

/** Times are milliseconds since 1970. Drivers may give a `bigint` column as text. */
export interface Tables {
  jobs: JobColumns & {
    failures: number;
    takeovers: number;
    available_at: number;
    /** Names the current reservation. Still set on a job whose worker died. */
    lease: string | null;
    leased_until: number;
  };
  failed_jobs: JobColumns & {
    /** The table that the job came from, since several may share one table of failed jobs. */
    source: string;
    error: string;
    failed_at: number;
  };
  job_outbox: JobColumns & {
    /** The queue connection that the job is for. */
    target: string;
    available_at: number;
    /** Until then the job is left to its dispatcher, or to the sweep that `claim` names. */
    sweep_at: number;
    claim: string | null;
  };
}

export type QueueDatabase = Database<Kysely<Tables>>;

/** The real names, under the types of the usual ones. */
export interface TableNames {
  readonly jobs: 'jobs';
  readonly failed: 'failed_jobs';
  readonly outbox: 'job_outbox';
}

const SHARED_COLUMNS = ['id', 'job_id', 'name', 'queue', 'envelope'] as const;
const COLUMNS = {
  jobs: [...SHARED_COLUMNS, 'failures', 'takeovers', 'available_at', 'lease', 'leased_until'],
  failed: [...SHARED_COLUMNS, 'source', 'error', 'failed_at'],
  outbox: [...SHARED_COLUMNS, 'target', 'available_at', 'sweep_at', 'claim'],
} as const;

export function tableNames(options: { table?: unknown; failedTable?: unknown }): TableNames {
  const { table = 'jobs', failedTable = 'failed_jobs' } = options;
  for (const [option, name] of Object.entries({ table, failedTable })) {
    if (typeof name !== 'string' || !/^[a-z_]\w{0,49}$/i.test(name)) {
      throw invalidOption(option, name, 'a name of up to 50 letters, digits and underscores');
    }
  }
  return { jobs: table, failed: failedTable, outbox: 'job_outbox' } as TableNames;
}

/** Each index is a unique constraint, so that one `create table if not exists` does it on every dialect. */
export async function createTable(
  db: QueueDatabase,
  names: TableNames,
  kind: keyof TableNames,
): Promise<void> {
  try {
    await definitionOf(db, names[kind], kind).execute();
  } catch (error) {
    // On PostgreSQL `if not exists` still fails when another process makes the table at that moment.
    return checkTable(db, names, kind).catch(() => Promise.reject(error));
  }
  await checkTable(db, names, kind);
}

export async function checkTable(
  db: QueueDatabase,
  names: TableNames,
  kind: keyof TableNames,
): Promise<void> {
  const name = names[kind];
  // Qualified, because SQLite reads a lone quoted name that is not a column as text.
  const columns = COLUMNS[kind].map((column) => `${name}.${column}` as 'id');
  try {
    await db.kysely.selectFrom(name).select(columns).limit(0).execute();
  } catch (cause) {
    if (codeOf(cause) !== 'E_COLUMN_MISSING') throw explain(cause);
    throw new TenonError('E_QUEUE_TABLE_TAKEN', `The table ${name} exists, but it is not the queue's.`, {
      hint:
        kind === 'outbox'
          ? 'Rename that table.'
          : `Give the queue another one with the ${kind === 'jobs' ? 'table' : 'failedTable'} option.`,
      cause,
    });
  }
}

/** Turns a missing table into an error that says what to do, and leaves any other as it is. */
function explain(cause: unknown): unknown {
  if (codeOf(cause) !== 'E_TABLE_MISSING') return cause;
  return new TenonError('E_QUEUE_NOT_INSTALLED', "The queue's tables do not exist.", {
    hint: 'Run tenon migrate, or call queue.install().',
    cause,
  });
}

export function rethrow(error: unknown): never {
  throw explain(error);
}

function definitionOf(
  db: QueueDatabase,
  name: string,
  kind: keyof TableNames,
): CreateTableBuilder<string, never> {
  const table = withSharedColumns(db, name, kind);
  if (kind === 'jobs') {
    return table
      .addColumn('failures', 'integer', (column) => column.notNull())
      .addColumn('takeovers', 'integer', (column) => column.notNull())
      .addColumn('available_at', 'bigint', (column) => column.notNull())
      .addColumn('lease', 'varchar(36)')
      .addColumn('leased_until', 'bigint', (column) => column.notNull())
      .addUniqueConstraint(`${name}_due`, ['queue', 'available_at', 'id'])
      .addUniqueConstraint(`${name}_job`, ['job_id']);
  }
  if (kind === 'failed') {
    return table
      .addColumn('source', 'varchar(64)', (column) => column.notNull())
      .addColumn('error', 'text', (column) => column.notNull())
      .addColumn('failed_at', 'bigint', (column) => column.notNull())
      .addUniqueConstraint(`${name}_job`, ['job_id', 'id']);
  }
  return table
    .addColumn('target', 'varchar(100)', (column) => column.notNull())
    .addColumn('available_at', 'bigint', (column) => column.notNull())
    .addColumn('sweep_at', 'bigint', (column) => column.notNull())
    .addColumn('claim', 'varchar(36)')
    .addUniqueConstraint(`${name}_job`, ['job_id', 'id']);
}

function withSharedColumns(
  db: QueueDatabase,
  name: string,
  kind: keyof TableNames,
): CreateTableBuilder<string, keyof JobColumns> {
  const idType = { sqlite: 'integer', mysql: 'bigint', postgres: 'bigserial' } as const;
  // A job's row is named by its id and its lease, so SQLite may use an id again, and writes a page less.
  const countsUp = db.dialect === 'mysql' || (db.dialect === 'sqlite' && kind !== 'jobs');
  const table = db.kysely.schema
    .createTable(name)
    .ifNotExists()
    .addColumn('id', idType[db.dialect], (column) =>
      countsUp ? column.primaryKey().autoIncrement() : column.primaryKey(),
    )
    .addColumn('job_id', 'varchar(64)', (column) => column.notNull())
    .addColumn('name', 'varchar(200)', (column) => column.notNull())
    .addColumn('queue', 'varchar(100)', (column) => column.notNull())
    .addColumn('envelope', db.dialect === 'mysql' ? fixedSql('longtext') : 'text', (column) =>
      column.notNull(),
    );
  // The server's defaults may have no transactions, hold no emoji, or take `Mail` for `mail`.
  const options = 'engine = InnoDB character set utf8mb4 collate utf8mb4_bin';
  return db.dialect === 'mysql' ? table.modifyEnd(fixedSql(options)) : table;
}
