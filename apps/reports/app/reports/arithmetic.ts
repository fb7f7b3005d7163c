import type { Subtotal } from './subtotals.js';

export function total(subtotals: readonly Subtotal[]): { rows: number; cents: bigint } {
  return {
    rows: subtotals.reduce((sum, { rows }) => sum + rows, 0),
    cents: subtotals.reduce((sum, { cents }) => sum + cents, 0n),
  };
}

/** The groups, in the order of their keys. */
export function groupBy(
  subtotals: readonly Subtotal[],
  keyOf: (subtotal: Subtotal) => string,
): [string, Subtotal[]][] {
  const groups = new Map<string, Subtotal[]>();
  for (const subtotal of subtotals) {
    const key = keyOf(subtotal);
    const group = groups.get(key) ?? [];
    group.push(subtotal);
    groups.set(key, group);
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1));
}
