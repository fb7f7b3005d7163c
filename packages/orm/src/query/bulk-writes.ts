import type { Field } from '../columns/field.js';
import { invalidQuery, kindOf } from '../errors.js';
import type { Table } from '../model/table.js';
import type { Row } from '../row.js';
import { isExpression, type Connection, type TableQuery } from '../table-query.js';
import { buildRows } from './build.js';
import { checkPreset } from './create-models.js';
import { refuseOthersRows } from './others-rows.js';
import { connectionOf, type QuerySpec } from './spec.js';

export interface Conflict {
  readonly uniqueBy: readonly string[];
  readonly update: readonly string[] | undefined;
}

/** Rows that follow each other and were given the same columns. */
interface Run {
  readonly given: readonly Field[];
  readonly defaulted: readonly Field[];
  /** What every row of the run has: the time, and a relation's keys. */
  readonly shared: Row;
  readonly rows: Row[];
}

export async function insertMany(spec: QuerySpec, given: unknown, conflict?: Conflict): Promise<void> {
  if (spec.where.length > 0 || spec.joins.length > 0 || spec.limit !== undefined) {
    throw invalidQuery('An insert cannot have conditions, a join or a limit.', 'Put the values in the rows.');
  }
  await insertRows(
    connectionOf(spec),
    spec.definition.table,
    given,
    spec.parent?.preset() ?? {},
    spec.orm.now(),
    conflict,
  );
  spec.parent?.forget();
}

export async function insertRows(
  db: Connection,
  table: Table,
  given: unknown,
  preset: Row,
  now: Date,
  conflict?: Conflict,
): Promise<void> {
  for (const name of [...(conflict?.uniqueBy ?? []), ...(conflict?.update ?? [])]) table.field(name);
  const runs = toRuns(table, Array.isArray(given) ? given : [given], preset, now);
  const isGuarded = conflict !== undefined && Object.keys(preset).length > 0;
  const send = async (): Promise<void> => {
    for (const run of runs) {
      const query = db.table(table.name);
      if (!conflict) await query.insert(run.rows);
      else {
        const columns = updated(table, run, conflict).filter((name) => preset[name] === undefined);
        await query.upsert(run.rows, conflict.uniqueBy, columns);
        if (isGuarded) await refuseOthersRows(db, table, run.rows, conflict.uniqueBy, preset);
      }
    }
  };
  await (runs.length > 1 || isGuarded ? db.transaction(send) : send());
}

function toRuns(table: Table, rows: readonly unknown[], preset: Row, now: Date): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  for (const item of rows) {
    const row = table.checkRow(item);
    if (!run || !hasExactly(row, run.given)) runs.push((run = startRun(table, row, preset, now)));
    const bound = { ...run.shared };
    for (const field of run.given) {
      const stored = field.store(row[field.name]);
      if (preset[field.name] !== undefined) checkPreset(field, stored, preset);
      bound[field.name] = field.bind(stored);
    }
    for (const field of run.defaulted)
      bound[field.name] = field.bind(field.store(field.settings.makeDefault!()));
    run.rows.push(bound);
  }
  return runs;
}

function hasExactly(row: Row, fields: readonly Field[]): boolean {
  let count = 0;
  for (const name in row) if (row[name] !== undefined) count++;
  return count === fields.length && fields.every(({ name }) => row[name] !== undefined);
}

function startRun(table: Table, row: Row, preset: Row, now: Date): Run {
  const given = Object.keys(row)
    .map((name) => table.field(name))
    .filter(({ name }) => row[name] !== undefined);
  // Every column is there from the start, which gives the copies one shape.
  const shared: Row = Object.fromEntries(given.map(({ name }) => [name, null]));
  for (const field of [table.createdAt, table.updatedAt]) if (field) shared[field.name] = now;
  for (const [name, stored] of Object.entries(preset)) shared[name] = table.field(name).bind(stored);
  const defaulted = table.fields.filter(
    (field) => field.settings.makeDefault && !Object.hasOwn(shared, field.name),
  );
  return { given, defaulted, shared, rows: [] };
}

/** A row that exists keeps its key, its creation time and the columns that only have a default here. */
function updated(table: Table, { given }: Run, { uniqueBy, update }: Conflict): readonly string[] {
  const kept = (field: Field): boolean =>
    uniqueBy.includes(field.name) || table.keys.includes(field) || field === table.createdAt;
  const names = update ?? given.filter((field) => !kept(field)).map(({ name }) => name);
  return names.length > 0 && table.updatedAt ? [...new Set([...names, table.updatedAt.name])] : names;
}

/** The values to send in an update, with the time of the change. */
export function assignments(table: Table, values: unknown, now: Date, mayBeEmpty = false): Row {
  const bound: Row = {};
  for (const [name, value] of Object.entries(table.checkRow(values))) {
    const field = table.field(name);
    if (value !== undefined) bound[name] = isExpression(value) ? value : field.bind(field.store(value));
  }
  if (Object.keys(bound).length === 0 && !mayBeEmpty) {
    throw invalidQuery('An update was given no value.', 'Give at least one column.');
  }
  return table.updatedAt ? { [table.updatedAt.name]: now, ...bound } : bound;
}

export async function changeRows(
  spec: QuerySpec,
  write: (query: TableQuery) => Promise<number>,
): Promise<number> {
  const count = await write(buildRows(spec, 'write').query);
  spec.parent?.forget();
  return count;
}

export async function addTo(
  spec: QuerySpec,
  way: 'increment' | 'decrement',
  column: string,
  amount: unknown,
  values: unknown,
): Promise<number> {
  const { table } = spec.definition;
  const field = table.field(column);
  const term = field.isNumeric && amount !== null ? field.comparableUncast(amount) : undefined;
  if (term === undefined) {
    throw invalidQuery(
      `The amount given (${kindOf(amount)}) cannot be added to ${field.label}.`,
      `It takes ${field.settings.type.takes}.`,
    );
  }
  return changeRows(spec, (query) =>
    query[way](column, term as number, assignments(table, values, spec.orm.now(), true)),
  );
}
