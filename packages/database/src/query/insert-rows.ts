import type { InsertQueryBuilder } from 'kysely';
import type { Row, Statement } from '../driver.js';
import { invalidQuery, show } from '../errors.js';
import { kysely } from '../load-kysely.js';
import { toInteger, toScalar } from '../values.js';
import { checkName, isExpression, reference } from './operands.js';
import type { QueryHost } from './query-host.js';
import type { SelectState } from './select-state.js';
import { writtenColumns, writtenValue } from './written-values.js';

type Insert = InsertQueryBuilder<Record<string, Row>, string, unknown>;

interface OnConflict {
  readonly uniqueBy: readonly string[];
  /** By default, every column that the row has, apart from the key. */
  readonly update: readonly string[] | undefined;
}

/** Rows with the same columns, which fit in one statement. */
interface Batch {
  readonly columns: readonly string[];
  readonly rows: Row[];
  readonly values: unknown[];
  size: number;
  hasExpression: boolean;
}

const MOST_ROWS = 1000;
/** Well under the 16 MB that MariaDB takes in one packet, at three bytes for a character. */
const MOST_CHARACTERS = 2_000_000;
const CACHED_INSERTS = 50;

export async function insertRows(
  host: QueryHost,
  state: SelectState,
  given: unknown,
  conflict?: OnConflict,
): Promise<void> {
  refuseClauses(state);
  const rows = (Array.isArray(given) ? given : [given]) as Row[];
  const rounds =
    host.dialect === 'postgres' && conflict?.uniqueBy.length ? byRepeat(rows, conflict.uniqueBy) : [rows];
  const batches = rounds.flatMap((round) => toBatches(round, host.runner.maxBindings));
  const send = async (): Promise<void> => {
    for (const batch of batches) await host.runner.execute(compile(host, state.table, batch, conflict));
  };
  await (batches.length > 1 ? host.runner.transaction(send) : send());
}

export async function upsertRows(
  host: QueryHost,
  state: SelectState,
  rows: unknown,
  uniqueBy: readonly string[],
  update: readonly string[] | undefined,
): Promise<void> {
  if (uniqueBy.length === 0 || (update !== undefined && !Array.isArray(update))) {
    throw invalidQuery(
      'upsert() needs the columns of a unique key.',
      "For example upsert(rows, ['email'], ['name']).",
    );
  }
  for (const column of [...uniqueBy, ...(update ?? [])]) checkName(column);
  return insertRows(host, state, rows, { uniqueBy, update });
}

export async function insertOne(
  host: QueryHost,
  state: SelectState,
  row: unknown,
  key: string,
): Promise<unknown> {
  refuseClauses(state);
  const insert = build(host, state.table, writtenColumns(row), [row as Row]);
  if (host.dialect !== 'mysql')
    return (await host.runner.execute(insert.returning(checkName(key)).compile())).rows[0]?.[key];
  const { insertId } = await host.runner.execute(insert.compile());
  return insertId ? toInteger(insertId) : (row as Row)[key];
}

function refuseClauses(state: SelectState): void {
  if (state.where.length > 0 || state.joins.length > 0 || state.limit !== undefined) {
    throw invalidQuery('An insert cannot have conditions, a join or a limit.', 'Put the values in the rows.');
  }
}

/** PostgreSQL cannot touch a row twice in one statement, so the nth row with a key goes in round n. */
function byRepeat(rows: readonly Row[], key: readonly string[]): Row[][] {
  const seen = new Map<string, number>();
  const rounds: Row[][] = [];
  for (const row of rows) {
    const parts = key.map((column) => (row as Row | null)?.[column] ?? null);
    let round = 0;
    if (!parts.some((part) => part === null || isExpression(part))) {
      const identity = parts
        .map(toScalar)
        .map((part) => (typeof part === 'object' ? JSON.stringify(part) : part))
        .join('\0');
      round = seen.get(identity) ?? 0;
      seen.set(identity, round + 1);
    }
    (rounds[round] ??= []).push(row);
  }
  return rounds;
}

/** A row with other columns starts a new statement, so that what it leaves out gets its default. */
function toBatches(rows: readonly Row[], maxBindings: number): Batch[] {
  const batches: Batch[] = [];
  let batch: Batch | undefined;
  for (const row of rows) {
    const columns = writtenColumns(row);
    if (!batch || !fits(batch, row, columns.length, maxBindings)) {
      batches.push((batch = { columns, rows: [], values: [], size: 0, hasExpression: false }));
    }
    batch.rows.push(row);
    for (const column of batch.columns) {
      let value = row[column];
      if (typeof value === 'object' || typeof value === 'function') {
        value = writtenValue(value);
        batch.hasExpression ||= isExpression(value);
      }
      batch.size += (value as { length?: number } | null)?.length ?? 8;
      batch.values.push(value);
    }
  }
  return batches;
}

function fits(batch: Batch, row: Row, width: number, maxBindings: number): boolean {
  // An expression binds values of its own.
  const room = batch.hasExpression ? maxBindings / 10 : maxBindings;
  if (batch.rows.length >= MOST_ROWS || batch.size > MOST_CHARACTERS || batch.values.length + width > room)
    return false;
  return (
    width > 0 && width === batch.columns.length && batch.columns.every((column) => row[column] !== undefined)
  );
}

function compile(host: QueryHost, table: string, batch: Batch, conflict: OnConflict | undefined): Statement {
  const { columns, rows, values } = batch;
  const compileRows = (source: readonly Row[]): Statement => {
    const insert = build(host, table, columns, source);
    return (conflict ? resolveConflict(host, insert, columns, conflict) : insert).compile();
  };
  if (batch.hasExpression) return compileRows(rows);
  const shape = JSON.stringify([table, columns, rows.length, conflict]);
  let template = host.inserts.get(shape);
  if (!template) {
    if (host.inserts.size >= CACHED_INSERTS) host.inserts.clear();
    const blank = Object.fromEntries(columns.map((column) => [column, null]));
    host.inserts.set(shape, (template = compileRows(rows.map(() => blank))));
  }
  return { ...template, parameters: values };
}

function build(
  { engine, dialect }: QueryHost,
  table: string,
  columns: readonly string[],
  rows: readonly Row[],
): Insert {
  const insert = engine.insertInto(table) as Insert;
  if (columns.length === 0 && dialect !== 'mysql') return insert.defaultValues();
  return insert.values(
    rows.map((row) => Object.fromEntries(columns.map((column) => [column, writtenValue(row[column])]))),
  );
}

function resolveConflict(
  host: QueryHost,
  insert: Insert,
  columns: readonly string[],
  { uniqueBy, update }: OnConflict,
): Insert {
  const { sql } = kysely();
  const missing = columns.length === 0 ? '' : update?.find((column) => !columns.includes(column));
  if (missing !== undefined) {
    throw invalidQuery(
      `A row has no value${missing && ` for ${show(missing)}`}.`,
      'Give each row the columns that are updated.',
    );
  }
  const updated = update ?? columns.filter((column) => !uniqueBy.includes(column));
  if (host.dialect === 'mysql') {
    // `insert ignore` would also hide bad values and missing parents.
    if (updated.length === 0) return insert.onDuplicateKeyUpdate({ [columns[0]!]: sql.id(columns[0]!) });
    return insert.onDuplicateKeyUpdate(
      Object.fromEntries(updated.map((column) => [column, sql`values(${sql.id(column)})`])),
    );
  }
  return insert.onConflict((clause) => {
    const target = uniqueBy.length > 0 ? clause.columns(uniqueBy) : clause;
    if (updated.length === 0) return target.doNothing();
    return target.doUpdateSet(
      Object.fromEntries(updated.map((column) => [column, reference(`excluded.${column}`)])),
    );
  });
}
