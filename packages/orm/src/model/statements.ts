import type { CompiledQuery, ExpressionBuilder, Expression, QueryResult, SqlBool } from 'kysely';
import type { Field } from '../columns/field.js';
import type { Row } from '../row.js';
import type { Connection } from '../table-query.js';
import type { Table } from './table.js';

type Result = Promise<QueryResult<Row>>;

/** Inserts and updates have one statement for each set of columns. */
const MOST_STATEMENTS = 200;

/** MySQL reports this as the new id when a contested insert met a row with the same key. */
export const DUPLICATE_ID = 9_007_199_254_740_991n;

/** The statements for one model by its key, each compiled once. */
export class Statements {
  readonly #db: Connection;
  readonly #table: Table;
  readonly #compiled = new Map<string, CompiledQuery>();

  constructor(db: Connection, table: Table) {
    this.#db = db;
    this.#table = table;
  }

  find(key: readonly unknown[], trashed: 'with' | 'without'): Result {
    const { name, fields, deletedAt } = this.#table;
    const statement =
      this.#compiled.get(trashed) ??
      this.#keep(trashed, () => {
        const query = this.#db.kysely
          .selectFrom(name)
          .select(fields.map((field) => field.name))
          .where((eb) => this.#byKey(eb))
          .limit(this.#db.raw('1').$castTo<number>());
        return deletedAt && trashed === 'without' ? query.where(deletedAt.name, 'is', null) : query;
      });
    return this.#run(statement, key);
  }

  /** A contested insert does not fail on a duplicate key, which would end a PostgreSQL transaction. */
  insert(values: Row, readBack: readonly Field[], isContested: boolean): Result {
    const columns = Object.keys(values);
    const shape = `insert ${isContested} ${columns.join('\0')}`;
    const statement =
      this.#compiled.get(shape) ??
      this.#keep(shape, () => {
        const { dialect, kysely } = this.#db;
        const into = kysely.insertInto(this.#table.name);
        const insert =
          columns.length > 0 || dialect === 'mysql' ? into.values(blank(columns)) : into.defaultValues();
        const first = this.#table.fields[0]!.name;
        if (dialect !== 'mysql') {
          const guarded = isContested ? insert.onConflict((conflict) => conflict.doNothing()) : insert;
          return guarded.returning(readBack.length > 0 ? readBack.map((field) => field.name) : [first]);
        }
        if (!isContested) return insert;
        // A failed insert would leave a shared lock, and two losers that then update would deadlock.
        return insert.onDuplicateKeyUpdate((eb) => ({
          [first]: eb.fn('if', [this.#db.raw(`last_insert_id(${DUPLICATE_ID})`), first, first]),
        }));
      });
    return this.#run(statement, this.#bound(values));
  }

  update(key: readonly unknown[], values: Row, trashed: 'with' | 'without' = 'with'): Result {
    const columns = Object.keys(values);
    const shape = `update ${trashed} ${columns.join('\0')}`;
    const statement =
      this.#compiled.get(shape) ??
      this.#keep(shape, () => {
        const { name, deletedAt } = this.#table;
        const query = this.#db.kysely
          .updateTable(name)
          .set(blank(columns))
          .where((eb) => this.#byKey(eb));
        return deletedAt && trashed === 'without' ? query.where(deletedAt.name, 'is', null) : query;
      });
    return this.#run(statement, [...this.#bound(values), ...key]);
  }

  delete(key: readonly unknown[]): Result {
    const statement =
      this.#compiled.get('delete') ??
      this.#keep('delete', () => this.#db.kysely.deleteFrom(this.#table.name).where((eb) => this.#byKey(eb)));
    return this.#run(statement, key);
  }

  #byKey(eb: ExpressionBuilder<Record<string, Row>, string>): Expression<SqlBool> {
    return eb.and(this.#table.requireKeys().map((field) => eb(field.name, '=', widened(this.#db, field, 0))));
  }

  #bound(values: Row): unknown[] {
    return Object.keys(values).map((name) => this.#table.field(name).bind(values[name]));
  }

  #keep(shape: string, build: () => { compile(): CompiledQuery }): CompiledQuery {
    if (this.#compiled.size >= MOST_STATEMENTS) this.#compiled.clear();
    const statement = build().compile();
    this.#compiled.set(shape, statement);
    return statement;
  }

  #run(statement: CompiledQuery, parameters: readonly unknown[]): Result {
    return this.#db.kysely.executeQuery<Row>({ ...statement, parameters });
  }
}

function blank(columns: readonly string[]): Row {
  return Object.fromEntries(columns.map((name) => [name, '']));
}

/** PostgreSQL would fail on a number that is too long for the column, where the others find no row. */
export function needsWidening(db: Connection, field: Field): boolean {
  return db.dialect === 'postgres' && (field.kind === 'integer' || field.kind === 'bigInteger');
}

export function widened(db: Connection, field: Field, value: unknown): unknown {
  return needsWidening(db, field) ? db.raw('cast(? as bigint)', [value]) : value;
}

const known = new WeakMap<Connection, WeakMap<Table, Statements>>();

export function statementsOf(db: Connection, table: Table): Statements {
  let byTable = known.get(db);
  if (!byTable) known.set(db, (byTable = new WeakMap()));
  let statements = byTable.get(table);
  if (!statements) byTable.set(table, (statements = new Statements(db, table)));
  return statements;
}
