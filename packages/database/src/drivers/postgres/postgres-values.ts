import { isDate } from 'node:util/types';
import type { FieldDef } from 'pg';
import type { Row } from '../../driver.js';
import { rowReader, type Decode } from '../../row-reader.js';
import { parseInstant, toInteger, toScalar, ValueList } from '../../values.js';

const TYPE = { bigint: 20, date: 1082, timestamp: 1114, timestamptz: 1184, numeric: 1700 };

/** The types that are read from their text here, because pg would use the local zone, or give text. */
export const OWN_TYPES: ReadonlySet<number> = new Set(Object.values(TYPE));

export function toPostgresValue(given: unknown): unknown {
  if (given instanceof ValueList) return given.values.map(toPostgresValue);
  const value = toScalar(given);
  return isDate(value) ? value.toISOString() : value;
}

export function postgresRowReader(fields: readonly FieldDef[]): (values: readonly unknown[]) => Row {
  return rowReader(fields.map((field) => ({ name: field.name, decode: decoderFor(field) })));
}

function decoderFor({ dataTypeID, tableID }: FieldDef): Decode | undefined {
  switch (dataTypeID) {
    case TYPE.bigint:
      return toInteger;
    case TYPE.timestamp:
    case TYPE.timestamptz:
      return (text: string) => parseInstant(text) ?? text;
    case TYPE.numeric:
      // The sum of big integers has this type too.
      return tableID === 0 ? (text: string) => (/^-?\d+$/.test(text) ? toInteger(text) : text) : undefined;
    default:
      return undefined;
  }
}
