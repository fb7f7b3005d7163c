import type { DatabaseConnections, PresenceQuery, PresenceVerifier } from '@tenonjs/contracts';
import { currentTransaction } from '@tenonjs/contracts/context';

const REFUSALS = new Set<unknown>(['E_VALUE_REFUSED', 'E_VALUE_UNBINDABLE']);

/** The part of the query engine that a lookup needs. */
interface Select {
  select(column: string): Select;
  where(build: (expression: Expression) => unknown): Select;
  limit(count: number): Select;
  executeTakeFirst(): Promise<unknown>;
}

interface Expression {
  (column: string, operator: string, value: unknown): unknown;
  or(parts: unknown[]): unknown;
}

export function databasePresence(connections: () => DatabaseConnections): PresenceVerifier {
  return {
    async exists(query) {
      const db = connections().connection(query.connection);
      // As text, since MySQL finds the number 0 equal to almost every string.
      const text = String(typeof query.value === 'boolean' ? Number(query.value) : query.value);
      const table = (db.kysely as { selectFrom(table: string): Select }).selectFrom(query.table);
      const candidates = narrow(table, query);
      const find = (): Promise<unknown> =>
        candidates.where((is) => is(query.column, '=', text)).executeTakeFirst();
      // A refused value would abort an open PostgreSQL transaction, so there it is tried in a savepoint.
      const needsSavepoint = db.dialect === 'postgres' && currentTransaction(db) !== undefined;
      try {
        return (await (needsSavepoint ? db.transaction(find) : find())) !== undefined;
      } catch (error) {
        if (!REFUSALS.has((error as { code?: unknown }).code)) throw error;
        // No row has a value that its column cannot hold. But if a condition was refused, this throws again.
        if (query.where.length > 0) await candidates.executeTakeFirst();
        return false;
      }
    },
  };
}

function narrow(table: Select, { column, where }: PresenceQuery): Select {
  let select = table.select(column);
  for (const { column: other, value, negated } of where) {
    select = select.where((is) => {
      if (value === null) return is(other, negated ? 'is not' : 'is', null);
      return negated ? is.or([is(other, '!=', value), is(other, 'is', null)]) : is(other, '=', value);
    });
  }
  return select.limit(1);
}
