import { types } from 'node:util';
import { EventDispatcher, QueryExecuted, type Application } from '@tenonjs/contracts';
import { refuseUnknownOptions } from '@tenonjs/contracts/support';
import { hasText, isIterable, isMatcher, isPlainObject, isPrimitive } from '../checks/kinds.js';
import { isLike, type Condition, type Expected } from '../checks/subject.js';
import { counted, fail, listing, misuse, show } from '../failure.js';
import { connectionOf, type Connection, type Row } from './connection.js';

/** By column: a value, a JSON document, a pattern, a matcher or a condition. */
export type Columns = Readonly<Record<string, Expected>>;

export interface TableOptions {
  connection?: string | undefined;
}

export interface SoftDeleteOptions extends TableOptions {
  /** `deleted_at` by default. */
  column?: string | undefined;
}

const ROWS_SHOWN = 5;

/** Assertions on the tables of an application's database. */
export abstract class DatabaseAssertions {
  abstract readonly app: Application;

  async assertDatabaseHas(table: string, columns: Columns, options: TableOptions = {}): Promise<void> {
    const db = this.#connection(options);
    if ((await find(db, table, columns)).length > 0) return;
    fail(`The table ${table} has no row like ${show(columns)}. ${await sample(db, table, columns)}`);
  }

  async assertDatabaseMissing(table: string, columns: Columns, options: TableOptions = {}): Promise<void> {
    const rows = await find(this.#connection(options), table, columns);
    if (rows.length === 0) return;
    fail(
      `The table ${table} should have no row like ${show(columns)}. ${listing('It has:', rows.map(show), '')}`,
    );
  }

  async assertDatabaseCount(table: string, count: number, options: TableOptions = {}): Promise<void> {
    const db = this.#connection(options);
    if ((await db.table(table).count()) === count) return;
    fail(`The table ${table} should have ${counted(count, 'row')}. ${await sample(db, table, {})}`);
  }

  assertSoftDeleted(table: string, columns: Columns, options: SoftDeleteOptions = {}): Promise<void> {
    return this.#assertTrashed(true, table, columns, options);
  }

  assertNotSoftDeleted(table: string, columns: Columns, options: SoftDeleteOptions = {}): Promise<void> {
    return this.#assertTrashed(false, table, columns, options);
  }

  /** Counts the statements of every connection while `work` runs, and gives its result. */
  async assertQueryCount<R>(count: number | Condition<number>, work: () => R): Promise<Awaited<R>> {
    const statements: string[] = [];
    const withdraw = this.app
      .make(EventDispatcher)
      .listen(QueryExecuted, ({ sql }) => void statements.push(sql));
    try {
      const result = await this.app.run(work);
      if (isLike(statements.length, count)) return result;
    } finally {
      withdraw();
    }
    const wanted = typeof count === 'number' ? counted(count, 'query', 'queries') : String(count);
    return fail(`Expected ${wanted}, but ${listing(`${statements.length} ran:`, statements, 'none ran.')}`);
  }

  async #assertTrashed(
    isTrashed: boolean,
    table: string,
    columns: Columns,
    options: SoftDeleteOptions,
  ): Promise<void> {
    refuseUnknownOptions('A soft-delete assertion', options, ['connection', 'column']);
    const { column = 'deleted_at', connection } = options;
    const db = this.#connection({ connection });
    const rows = await find(db, table, columns, [column]);
    if (rows.some((row) => (row[column] !== null) === isTrashed)) return;
    const kind = isTrashed ? 'soft-deleted' : 'undeleted';
    const found = listing('These rows match:', rows.map(show), await sample(db, table, columns));
    fail(`The table ${table} has no ${kind} row like ${show(columns)}. ${found}`);
  }

  #connection(options: TableOptions): Connection {
    refuseUnknownOptions('A database assertion', options, ['connection']);
    return connectionOf(this.app, options.connection);
  }
}

/** SQL compares the plain values. The rest is compared here, since the dialects differ on JSON. */
async function find(db: Connection, table: string, columns: Columns, needed: string[] = []): Promise<Row[]> {
  refuseUnmatchable(columns);
  await refuseUnknownColumns(db, table, [...Object.keys(columns), ...needed]);
  let query = db.table(table);
  const rest: [string, unknown][] = [];
  for (const [column, value] of Object.entries(columns)) {
    if (isPrimitive(value) || types.isDate(value)) query = query.where(column, value);
    else rest.push([column, value]);
  }
  return (await query.get()).filter((row) => rest.every(([column, value]) => fits(row[column], value)));
}

function fits(stored: unknown, expected: unknown): boolean {
  return types.isRegExp(expected)
    ? typeof stored === 'string' && hasText(stored, expected)
    : isLike(stored, expected);
}

/** No row holds a model, for example, so an assertion that it is missing could never fail. */
function refuseUnmatchable(columns: Columns): void {
  if (!isPlainObject(columns)) {
    throw misuse(
      'E_CHECK_INVALID',
      `${show(columns)} names no columns.`,
      'Give an object such as { id: 1 }.',
    );
  }
  const kinds = [isPrimitive, isPlainObject, isIterable, isMatcher, types.isDate, types.isRegExp];
  for (const [column, value] of Object.entries(columns)) {
    if (value !== undefined && (typeof value === 'function' || kinds.some((is) => is(value)))) continue;
    const hint = 'Give a value, null, a JSON document, a pattern, a matcher or a condition.';
    throw misuse('E_CHECK_INVALID', `The column ${column} cannot hold ${show(value)}.`, hint);
  }
}

/** With a mistyped name, an assertion that a row is missing could never fail. */
async function refuseUnknownColumns(db: Connection, table: string, names: readonly string[]): Promise<void> {
  const known = await db.schema.getColumnListing(table);
  if (known.length === 0) {
    throw misuse('E_TABLE_MISSING', `There is no table ${table}.`, 'Check its name, and its migration.');
  }
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw misuse(
    'E_COLUMN_MISSING',
    `The table ${table} has no column ${unknown}.`,
    `It has: ${known.join(', ')}.`,
  );
}

async function sample(db: Connection, table: string, columns: Columns): Promise<string> {
  const names = Object.keys(columns);
  const count = await db.table(table).count();
  const rows = (await db.table(table).limit(ROWS_SHOWN).get()).map((row) =>
    show(names.length === 0 ? row : Object.fromEntries(names.map((name) => [name, row[name]]))),
  );
  return listing(
    `It has ${counted(count, 'row')}${count > rows.length ? ', among them' : ''}:`,
    rows,
    'It is empty.',
  );
}
