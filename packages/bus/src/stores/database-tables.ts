import { TenonError, type Database } from '@tenonjs/contracts';
import type { CreateTableBuilder, Expression, Kysely, OperationNode } from 'kysely';
import { codeOf, invalidOption } from '../errors.js';

/** `record` and `step` hold the JSON. The other columns repeat what is searched for. */
export interface Tables {
  job_batches: { id: string; kind: string; created_at: number; closed_at: number | null; record: string };
  job_batches_steps: { batch_id: string; step_key: string; step: string };
}

export type BatchDatabase = Database<Kysely<Tables>>;

/** The real names, under the types of the usual ones. */
export interface TableNames {
  readonly batches: 'job_batches';
  readonly steps: 'job_batches_steps';
}

export const DEFAULT_TABLE = 'job_batches';

const KINDS = ['batches', 'steps'] as const;
const COLUMNS = {
  batches: ['id', 'kind', 'created_at', 'closed_at', 'record'],
  steps: ['batch_id', 'step_key', 'step'],
};

export function tableNames(table: unknown = DEFAULT_TABLE): TableNames {
  if (typeof table !== 'string' || !/^[a-z_]\w{0,49}$/i.test(table)) {
    throw invalidOption('table', table, 'a name of up to 50 letters, digits and underscores');
  }
  return { batches: table, steps: `${table}_steps` } as TableNames;
}

export async function createTables(db: BatchDatabase, names: TableNames): Promise<void> {
  for (const kind of KINDS) {
    try {
      await definition(db, names[kind], kind).execute();
    } catch (error) {
      // On PostgreSQL `if not exists` still fails when another process makes the table at that moment.
      await checkTable(db, names, kind).catch(() => Promise.reject(error));
    }
    await checkTable(db, names, kind);
  }
}

export async function dropTables(db: BatchDatabase, names: TableNames): Promise<void> {
  for (const kind of KINDS) await db.kysely.schema.dropTable(names[kind]).ifExists().execute();
}

export async function checkTables(db: BatchDatabase, names: TableNames): Promise<void> {
  for (const kind of KINDS) await checkTable(db, names, kind);
}

/** Throws a missing table as an error that says what to do, and any other as it is. */
export function explain(cause: unknown): never {
  if (codeOf(cause) !== 'E_TABLE_MISSING') throw cause;
  throw new TenonError('E_BUS_NOT_INSTALLED', 'The tables for batches and chains do not exist.', {
    hint: 'Run tenon migrate, or call bus.install().',
    cause,
  });
}

async function checkTable(db: BatchDatabase, names: TableNames, kind: keyof TableNames): Promise<void> {
  const name = names[kind];
  // Qualified, because SQLite reads a lone quoted name that is not a column as text.
  const columns = COLUMNS[kind].map((column) => `${name}.${column}` as 'id');
  try {
    await db.kysely.selectFrom(name).select(columns).limit(0).execute();
  } catch (cause) {
    if (codeOf(cause) !== 'E_COLUMN_MISSING') explain(cause);
    throw new TenonError('E_BUS_TABLE_TAKEN', `The table ${name} exists, but it is not the bus's.`, {
      hint: 'Give the bus another name with the table option.',
      cause,
    });
  }
}

function definition(db: BatchDatabase, name: string, kind: keyof TableNames): CreateTableBuilder<string> {
  const isMysql = db.dialect === 'mysql';
  const text = isMysql ? fixedSql('longtext') : 'text';
  const empty = db.kysely.schema.createTable(name).ifNotExists();
  const table =
    kind === 'batches'
      ? empty
          .addColumn('id', 'varchar(36)', (column) => column.notNull().primaryKey())
          .addColumn('kind', 'varchar(10)', (column) => column.notNull())
          .addColumn('created_at', 'bigint', (column) => column.notNull())
          .addColumn('closed_at', 'bigint')
          .addColumn('record', text, (column) => column.notNull())
          // A constraint, so that one `create table if not exists` makes the index on every dialect.
          .addUniqueConstraint(`${name}_newest`, ['kind', 'id'])
      : empty
          .addColumn('batch_id', 'varchar(36)', (column) => column.notNull())
          .addColumn('step_key', 'varchar(64)', (column) => column.notNull())
          .addColumn('step', text, (column) => column.notNull())
          .addPrimaryKeyConstraint(`${name}_key`, ['batch_id', 'step_key']);
  // The server's defaults may have no transactions, or hold no emoji.
  const options = 'engine = InnoDB character set utf8mb4 collate utf8mb4_bin';
  return isMysql ? table.modifyEnd(fixedSql(options)) : table;
}

/** Kysely's `sql` tag for fixed text, without importing Kysely, which would slow every start-up. */
function fixedSql(text: string): Expression<unknown> {
  const node = { kind: 'RawNode', sqlFragments: [text], parameters: [] } as OperationNode;
  return { expressionType: undefined, toOperationNode: () => node };
}
