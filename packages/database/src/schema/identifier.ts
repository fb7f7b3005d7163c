import { invalidSchema, show } from '../errors.js';

/** PostgreSQL cuts a longer name without a word, and MySQL refuses one of 65. */
export const LONGEST_NAME = 63;

export function checkIdentifier(name: unknown): string {
  if (typeof name === 'string' && /^[^\0.]+$/.test(name) && Buffer.byteLength(name) <= LONGEST_NAME)
    return name;
  throw invalidSchema(
    `${show(name)} cannot be a name in a schema.`,
    `Give 1 to ${LONGEST_NAME} bytes, with no dot.`,
  );
}
