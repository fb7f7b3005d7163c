import type Libsql from 'libsql';
import type { Row } from '../../driver.js';
import { decodeUntyped } from '../../columns/column-types.js';
import { rowReader, type ResultColumn } from '../../row-reader.js';
import type { SqliteValue } from './bind.js';

/** From here on, packing saves more than it costs. */
export const FEWEST_ROWS = 16;
/** The text is held several times over for a moment, so it is kept small. */
const MOST_ROWS = 100_000;
const MOST_COLUMN_BYTES = 32 * 1024 * 1024;
/** Escaping and parsing longer text costs more than fetching it alone. */
const MOST_CHARACTERS_PER_VALUE = 200;
/** That is a mean, and known only afterwards. Text past this is never copied. */
const MOST_VALUE_BYTES = 2048;

/**
 * libsql hands over a result value by value, at several times the cost of the query. This has SQLite
 * write each column as one JSON array. It gives up on whatever JSON would not carry exactly.
 */
export class PackedRead {
  readonly #native: Libsql.Statement;
  readonly #readRow: (values: readonly unknown[]) => Row;

  constructor(database: Libsql.Database, sql: string, columns: readonly ResultColumn[]) {
    const names = columns.map((_, index) => `c${index}`);
    const arrays = names.map((name) => `json_group_array(${name}) filter (where ${fits(name)}) as ${name}`);
    const bounded = names.map((name) => `iif(octet_length(${name}) > ${MOST_COLUMN_BYTES}, '[]', ${name})`);
    // A limit keeps SQLite from merging the queries. A plain number would sway its plan, and so the order of ties.
    const rows = `select * from tenon_packed limit ${MOST_ROWS} + 1`;
    this.#native = database
      .prepare(
        `with tenon_packed (${names.join(', ')}) as (${sql}\n) select total, ${bounded.join(', ')} ` +
          `from (select count(*) as total, ${arrays.join(', ')} from (${rows}))`,
      )
      .raw(true);
    this.#readRow = rowReader(columns.map(fromJson));
  }

  /** Gives nothing when the rows must be read one by one. */
  rows(values: readonly SqliteValue[]): Row[] | undefined {
    const [count, ...texts] = this.#native.get(values) as [number, ...string[]];
    const characters = texts.reduce((sum, text) => sum + text.length, 0);
    if (count > MOST_ROWS || characters > (count + 1) * texts.length * MOST_CHARACTERS_PER_VALUE)
      return undefined;
    // A plain read cuts text at a NUL, and a result must not depend on how it was read.
    if (texts.some((text) => text.includes('\\u0000'))) return undefined;
    const columns = texts.map((text) => JSON.parse(text) as unknown[]);
    if (!columns.every((column) => column.length === count && column.every(isExact))) return undefined;

    const rows: Row[] = [];
    const row: unknown[] = [];
    for (let place = 0; place < count; place++) {
      for (let index = 0; index < columns.length; index++) row[index] = columns[index]![place];
      rows.push(this.#readRow(row));
    }
    return rows;
  }
}

function fits(column: string): string {
  const isShort = `octet_length(${column}) <= ${MOST_VALUE_BYTES}`;
  return `case typeof(${column}) when 'text' then ${isShort} when 'integer' then 1 when 'null' then 1 end`;
}

function isExact(value: unknown): boolean {
  return typeof value === 'string' || value === null || Number.isSafeInteger(value);
}

/** A decoder knows an integer as a bigint. */
function fromJson({ name, decode }: ResultColumn): ResultColumn {
  if (decode === undefined || decode === decodeUntyped) return { name, decode: undefined };
  return { name, decode: (value) => decode((typeof value === 'number' ? BigInt(value) : value) as never) };
}
