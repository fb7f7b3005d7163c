import { isDate } from 'node:util/types';
import type { FieldPacket, TypedParameter } from 'mysql2';
import type { Row } from '../../driver.js';
import type { MysqlStatement } from '../../engine/mysql-compiler.js';
import { rowReader, type Decode } from '../../row-reader.js';
import { formatInstant, parseInstant, toInteger, toScalar } from '../../values.js';

const TYPE = { tinyint: 1, timestamp: 7, bigint: 8, datetime: 12, json: 245, decimal: 246 };

const BULK_VALUES = 100;

export function toMysqlValues(
  { parameters, compared, query }: MysqlStatement,
  typed: typeof TypedParameter,
): unknown[] {
  const scalars = parameters.map(toScalar);
  // Compared with a number, text is made a number, so `token = 0` would match almost every row.
  for (const position of compared ?? []) {
    const value = scalars[position];
    if (typeof value === 'boolean') scalars[position] = value ? '1' : '0';
    else if (typeof value === 'number' || typeof value === 'bigint') scalars[position] = String(value);
  }
  // A typed value costs several times as much to send, and a bulk insert only stores its numbers.
  const isBulk = query?.kind === 'InsertQueryNode' && scalars.length > BULK_VALUES;
  return scalars.map((value) => {
    if (isBulk && typeof value === 'number' && Math.abs(value) < 1e15) return value;
    // mysql2 would send a double, which makes arithmetic on decimals and big integers inexact.
    if (Number.isSafeInteger(value) || (typeof value === 'bigint' && BigInt.asIntN(64, value) === value))
      return typed.BIGINT(value);
    return isDate(value) ? formatInstant(value) : value;
  });
}

export function mysqlRowReader(fields: readonly FieldPacket[]): (values: readonly unknown[]) => Row {
  return rowReader(fields.map((field) => ({ name: field.name, decode: decoderFor(field) })));
}

function decoderFor(field: FieldPacket): Decode | undefined {
  if (field.extendedFormat === 'json') return JSON.parse;
  switch (field.columnType) {
    case TYPE.json:
      return JSON.parse;
    case TYPE.tinyint:
      return field.columnLength === 1 ? Boolean : undefined;
    case TYPE.bigint:
      return toInteger;
    case TYPE.timestamp:
    case TYPE.datetime:
      return (text: string) => parseInstant(text) ?? text;
    case TYPE.decimal:
      // The sum of integers has this type too.
      return field.decimals === 0 && !field.db ? toInteger : undefined;
    default:
      return undefined;
  }
}
