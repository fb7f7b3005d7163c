import type { DialectName } from '@tenonjs/contracts';
import type { RawBuilder } from 'kysely';
import { invalidQuery, shorten, show } from '../errors.js';
import { kysely } from '../load-kysely.js';
import { sqlTokens } from '../sql-tokens.js';

/** A `?` in quotes or in a comment is no placeholder. On PostgreSQL, `??` is the operator `?`. */
export function rawSql<Value>(
  text: string,
  bindings: readonly unknown[],
  dialect: DialectName,
): RawBuilder<Value> {
  if (typeof text !== 'string' || text.trim() === '') {
    throw invalidQuery(`${show(text)} is not SQL.`, 'Give the SQL as text.');
  }
  const parts = [''];
  for (const token of text.includes('?') ? sqlTokens(text, dialect) : [text]) {
    if (token === '?') parts.push('');
    else parts[parts.length - 1] += token === '??' ? '?' : token;
  }
  if (!Array.isArray(bindings) || bindings.length !== parts.length - 1) {
    const given = Array.isArray(bindings) ? bindings.length : show(bindings);
    const message = `The SQL has ${parts.length - 1} placeholders and was given ${given}: ${shorten(text)}`;
    throw invalidQuery(message, 'Give a list with one value for each ?.');
  }
  const { sql } = kysely();
  // A list of objects may hold expressions, so it is joined and not spread: it can be long.
  const pieces = parts.flatMap((part, index) =>
    index === 0 ? [sql.raw(part)] : [bindings[index - 1], sql.raw(part)],
  );
  return sql.join(pieces, sql``).$castTo<Value>();
}
