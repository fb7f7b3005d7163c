import { invalidOption } from './errors.js';

/** Where each kind of record lives, so that no key of one kind can name a record of another. */
export interface Spaces {
  readonly values: string;
  readonly tagged: string;
  readonly tags: string;
  readonly limits: string;
  readonly locks: string;
}

const LONGEST_PREFIX = 200;

/** The prefix is escaped, so no prefix reaches into another's spaces or acts as a pattern. */
export function spacesOf(prefix: unknown): Spaces {
  if (typeof prefix !== 'string' || prefix.length > LONGEST_PREFIX || !prefix.isWellFormed()) {
    throw invalidOption('prefix', prefix, `text of up to ${LONGEST_PREFIX} characters`);
  }
  const escape = (text: string): string => Buffer.from(text).toString('hex').replace(/../g, '%$&');
  const values = `${prefix.replace(/[^\w.-]+/g, escape)}/cache`;
  return {
    values,
    tagged: `${values}-tagged`,
    tags: `${values}-tags`,
    limits: `${values}-limits`,
    locks: `${values}-locks`,
  };
}
