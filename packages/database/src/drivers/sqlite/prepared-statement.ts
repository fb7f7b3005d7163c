import type Libsql from 'libsql';
import { isRead, type Result, type Row, type Statement } from '../../driver.js';
import { invalidQuery, shorten } from '../../errors.js';
import { rowReader, type ResultColumn } from '../../row-reader.js';
import { isBlank, sqlTokens } from '../../sql-tokens.js';
import { ValueList } from '../../values.js';
import { toSqliteValue, type SqliteValue } from './bind.js';
import type { Catalogue } from '../../columns/column-resolver.js';
import { columnType, computedDecimal, decoderFor } from '../../columns/column-types.js';
import { addParts } from './decimal-sql.js';
import { FEWEST_ROWS, PackedRead } from './packed-read.js';
import { planQuery, type Plan } from './plan.js';

const CHANGES_ROWS = /^\s*(?:insert|replace|update|delete)\b/i;

/** A statement that is ready to run again and again, for as long as the schema stays as it is. */
export class PreparedStatement {
  readonly #native: Libsql.Statement;
  readonly #plan: Plan | undefined;
  /** Absent when the statement returns no rows. */
  readonly #readRow: ((values: readonly unknown[]) => Row) | undefined;
  readonly #changesRows: boolean;
  readonly #limit: string | undefined;
  /** Absent for a statement that cannot be packed, or that once gave what cannot. */
  #pack: (() => PackedRead) | undefined;
  #packed: PackedRead | undefined;
  #lastRowCount = 0;

  constructor(database: Libsql.Database, statement: Statement, catalogue: Catalogue) {
    const { sql, query } = statement;
    refuseSeveral(sql);
    this.#plan = query?.kind.endsWith('QueryNode') ? planQuery(query, catalogue) : undefined;
    this.#native = database.prepare(this.#plan?.sql ?? sql).safeIntegers(true);
    const columns = this.#columns();
    if (columns.length > 0) this.#native.raw(true);
    this.#readRow = columns.length > 0 ? rowReader(columns) : undefined;
    this.#limit = query?.kind === 'SelectQueryNode' ? / limit (.)$/.exec(sql)?.[1] : undefined;
    this.#changesRows = CHANGES_ROWS.test(sql) || (columns.length === 0 && /^\s*with\b/i.test(sql));
    if (query?.kind === 'SelectQueryNode' && isRead(statement))
      this.#pack = () => new PackedRead(database, this.#plan!.sql, columns);
  }

  /** After a failure it must not be used again: libsql would repeat the error. */
  execute(parameters: readonly unknown[]): Result {
    const values = this.#bind(parameters);
    if (this.#readRow) {
      if (this.#limit === '1' || (this.#limit === '?' && values.at(-1) === 1n)) {
        // This costs half as much as the cursor behind `all`.
        const found = this.#native.get(values) as unknown[] | undefined;
        return { rows: found ? [this.#readRow(found)] : [] };
      }
      const rows = this.#readPacked(values) ?? (this.#native.all(values) as unknown[][]).map(this.#readRow);
      this.#lastRowCount = rows.length;
      return this.#changesRows ? { rows, numAffectedRows: BigInt(rows.length) } : { rows };
    }
    const { changes, lastInsertRowid } = this.#native.run(values);
    if (!this.#changesRows) return { rows: [] };
    // libsql gives the id as a double.
    const insertId = Number.isSafeInteger(lastInsertRowid) ? BigInt(lastInsertRowid) : undefined;
    return { rows: [], numAffectedRows: BigInt(changes), insertId };
  }

  /** Only for a read. Until it has reached its end, or `abandon` is called, it keeps its snapshot. */
  *iterate(parameters: readonly unknown[]): Iterable<Row> {
    for (const values of this.#native.iterate(this.#bind(parameters)))
      yield this.#readRow!(values as unknown[]);
  }

  abandon(): void {
    try {
      // libsql has no reset. `get` takes one more step and then resets.
      this.#native.get([]);
    } catch {
      // A step that fails ends the statement too.
    }
  }

  /** Only when the last result was long, since the next is likely to be so too. */
  #readPacked(values: readonly SqliteValue[]): Row[] | undefined {
    if (!this.#pack || this.#lastRowCount < FEWEST_ROWS) return undefined;
    let rows: Row[] | undefined;
    try {
      rows = (this.#packed ??= this.#pack()).rows(values);
    } catch {
      // If the fault is the query's own, the plain read meets it too.
    }
    if (!rows) this.#pack = this.#packed = undefined;
    return rows;
  }

  #bind(parameters: readonly unknown[]): SqliteValue[] {
    const coercions = this.#plan?.coercions ?? [];
    return parameters.map((value, position) => {
      const coerce = coercions[position];
      if (!coerce) return toSqliteValue(value);
      return toSqliteValue(
        value instanceof ValueList ? new ValueList(value.values.map(coerce)) : coerce(value),
      );
    });
  }

  #columns(): ResultColumn[] {
    const sums = this.#plan?.exactSums ?? [];
    const all = this.#native.columns();
    const columns = all.slice(0, all.length - sums.length).map(({ name, type }) => {
      if (sums.some((sum) => sum.name === name)) return { name, decode: undefined };
      return {
        name,
        decode: decoderFor(columnType(type) ?? this.#plan?.resultTypes.get(name.toLowerCase())),
      };
    });
    return [
      ...columns,
      ...sums.map(({ name, type }) => ({
        name,
        decode: (parts: string) => computedDecimal(addParts(parts), type.scale),
      })),
    ];
  }
}

/** libsql would run the first statement and drop the rest without a word. */
function refuseSeveral(sql: string): void {
  if (!/;\s*\S/.test(sql)) return;
  const words = sqlTokens(sql, 'sqlite')
    .filter((token) => !isBlank(token))
    .map((token) => token.toLowerCase());
  const isTrigger = words[0] === 'create' && words.slice(1, 3).includes('trigger');
  const end = words.findIndex(
    (word, index) => word === ';' && (!isTrigger || (words[index - 1] === 'end' && words[index - 2] === ';')),
  );
  if (end < 0 || words.slice(end).every((word) => word === ';')) return;
  throw invalidQuery(`The SQL holds more than one statement: ${shorten(sql)}`, 'Run them one at a time.');
}
