import { invalidSchema } from '../errors.js';
import { Blueprint } from './blueprint.js';
import { isIncrementing, type Change } from './changes.js';
import { checkIdentifier } from './identifier.js';

export async function describeTable(table: string, define: (table: Blueprint) => unknown): Promise<Change[]> {
  const changes: Change[] = [];
  await define(new Blueprint(checkIdentifier(table), changes));
  for (const change of changes) {
    if (change.kind !== 'foreign' || change.on !== undefined) continue;
    throw invalidSchema(`The foreign key "${change.name}" names no table.`, "Add on('users').");
  }
  // `id().primary()` says the same thing twice.
  const keys = changes.flatMap((change) =>
    change.kind === 'column' && isIncrementing(change.column) ? [change.column.name] : [],
  );
  return changes.filter((change) => change.kind !== 'primary' || change.columns.join() !== keys.join());
}
