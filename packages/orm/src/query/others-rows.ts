import { TenonError } from '@tenonjs/contracts';
import type { Table } from '../model/table.js';
import type { Row } from '../row.js';
import type { Connection } from '../table-query.js';

/** SQLite limits how deep an expression is. */
const ROWS_IN_A_QUERY = 200;

/**
 * Throws if an upsert through a relation has met a row of another owner. It comes after the upsert, in
 * its transaction, so that no such row can appear in between.
 */
export async function refuseOthersRows(
  db: Connection,
  table: Table,
  rows: readonly Row[],
  uniqueBy: readonly string[],
  preset: Row,
): Promise<void> {
  const owner = Object.entries(preset);
  // MySQL goes by the primary key too, whichever key is named.
  const keys = db.dialect === 'mysql' ? [uniqueBy, table.keys.map(({ name }) => name)] : [uniqueBy];
  for (const key of keys) {
    if (key.length === 0 || owner.every(([name]) => key.includes(name))) continue;
    const keyed = rows.filter((row) => key.every((name) => row[name] !== undefined && row[name] !== null));
    for (let start = 0; start < keyed.length; start += ROWS_IN_A_QUERY) {
      const query = db.table(table.name);
      query.where((met) => {
        for (const row of keyed.slice(start, start + ROWS_IN_A_QUERY))
          met.orWhere((same) => key.map((name) => same.where(name, '=', row[name])));
      });
      query.where((other) => {
        for (const [name, stored] of owner) {
          other.orWhere((group) => group.where(name, '!=', stored));
          other.orWhere((group) => group.where(name, '=', null));
        }
      });
      if (!(await query.exists())) continue;
      throw new TenonError(
        'E_UNIQUE_VIOLATION',
        `A row of ${table.name} with the same ${key.join(' and ')} exists outside the relation.`,
        { hint: "Nothing was written. To change any owner's rows, upsert through the model's own query." },
      );
    }
  }
}
