import { createHash } from 'node:crypto';
import { invalidSchema } from '../errors.js';
import { checkIdentifier, LONGEST_NAME } from './identifier.js';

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
