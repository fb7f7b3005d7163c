import type { Row } from '../driver.js';
import { invalidQuery, show } from '../errors.js';
import { toScalar } from '../values.js';
import { isExpression } from './operands.js';

/** The columns that a row has values for. */
export function writtenColumns(row: unknown): string[] {
  if (
    typeof row !== 'object' ||
    row === null ||
    Array.isArray(row) ||
    Symbol.iterator in row ||
    ('then' in row && typeof row.then === 'function')
  ) {
    throw invalidQuery(`${show(row)} is not a row.`, 'Give an object of values by column.');
  }
  return Object.keys(row).filter((column) => (row as Row)[column] !== undefined);
}

/** Kysely would call a function, and take it for a subquery. */
export function writtenValue(value: unknown): unknown {
  return isExpression(value) ? value : toScalar(value);
}
