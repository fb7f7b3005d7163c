import type { DialectName } from '@tenonjs/contracts';
import type { Expression, OperationNode } from 'kysely';

/** Kysely's `sql` tag for fixed text, without importing Kysely, which would slow every start-up. */
export function fixedSql<T>(text: string): Expression<T> {
  const node = { kind: 'RawNode', sqlFragments: [text], parameters: [] } as OperationNode;
  return { expressionType: undefined, toOperationNode: () => node };
}

const EPOCH_MILLISECONDS: Record<DialectName, string> = {
  sqlite: "cast(round((julianday('now') - 2440587.5) * 86400000) as integer)",
  mysql: "(timestampdiff(microsecond, '1970-01-01 00:00:00', utc_timestamp(3)) div 1000)",
  postgres: 'floor(extract(epoch from statement_timestamp()) * 1000)::bigint',
};

/** By the database's clock, so that workers on machines whose clocks differ agree on every lease. */
export function epochMilliseconds(dialect: DialectName, offsetMs = 0): Expression<number> {
  return fixedSql(`(${EPOCH_MILLISECONDS[dialect]} + ${Math.round(offsetMs)})`);
}
