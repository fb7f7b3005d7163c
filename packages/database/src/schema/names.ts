import { createHash } from 'node:crypto';
import { invalidSchema, show } from '../errors.js';

/** PostgreSQL cuts a longer name without a word, and MySQL refuses one of 65. */
const LONGEST_NAME = 63;

export function checkIdentifier(name: unknown): string {
  if (typeof name === 'string' && /^[^\0.]+$/.test(name) && Buffer.byteLength(name) <= LONGEST_NAME)
    return name;
  throw invalidSchema(
    `${show(name)} cannot be a name in a schema.`,
    `Give 1 to ${LONGEST_NAME} bytes, with no dot.`,
  );
}

export function columnList(columns: string | readonly string[]): string[] {
  const list = [columns].flat().map(checkIdentifier);
  if (list.length === 0) throw invalidSchema('The list of columns is empty.', 'Name at least one column.');
  return list;
}

/** `users_email_unique`. A name that would be too long ends in a hash of itself. */
export function keyName(table: string, columns: readonly string[], kind: string): string {
  const name = [table, ...columns, kind].join('_').toLowerCase();
  if (Buffer.byteLength(name) <= LONGEST_NAME) return name;
  const hash = createHash('sha256').update(name).digest('hex').slice(0, 8);
  const start = Buffer.from(name)
    .toString('utf8', 0, LONGEST_NAME - 9)
    .replace(/\uFFFD$/, '');
  return `${start}_${hash}`;
}

/** The table that `author_id` or `category_id` refers to, by the regular English plural. */
export function guessTable(column: string): string {
  const thing = column.replace(/_(?:id|uuid)$/, '');
  if (/[^aeiou]y$/.test(thing)) return `${thing.slice(0, -1)}ies`;
  return /(?:s|x|z|ch|sh)$/.test(thing) ? `${thing}es` : `${thing}s`;
}
