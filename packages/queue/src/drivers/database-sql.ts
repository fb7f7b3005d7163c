import type { Clock, DialectName } from '@tenonjs/contracts';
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
export function epochMilliseconds(dialect: DialectName, offsetMs = 0, clock?: Clock): Expression<number> {
  if (clock) return fixedSql(String(Math.round(clock.now() + offsetMs)));
  return fixedSql(epochSql(dialect, offsetMs));
}

export function epochSql(dialect: DialectName, offsetMs = 0): string {
  return `(${EPOCH_MILLISECONDS[dialect]} + ${Math.round(offsetMs)})`;
}

/** Under every dialect's limit of bound values, and with one envelope more under MariaDB's packet. */
const MAX_ROWS = 500;
const MAX_CHARACTERS = 1_000_000;

/** Splits jobs into runs that each fit in one statement. */
export function inChunks<Job extends { readonly envelope: string }>(jobs: readonly Job[]): Job[][] {
  const chunks: Job[][] = [];
  let characters = Infinity;
  for (const job of jobs) {
    if (characters > MAX_CHARACTERS || chunks.at(-1)?.length === MAX_ROWS) {
      chunks.push([]);
      characters = 0;
    }
    chunks.at(-1)!.push(job);
    characters += job.envelope.length;
  }
  return chunks;
}
