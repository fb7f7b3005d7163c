import type { RequestFigures, Timings } from '@tenonjs/contracts';
import type { Row } from '../cells.js';
import { Totals } from '../recording/totals.js';

export function sumOf(rows: readonly Row[]): Totals {
  return rows.reduce((sum, { totals }) => sum.merge(totals), new Totals());
}

export function countOf(rows: readonly Row[], label: string, value: string): number {
  return rows.reduce((sum, { id, totals }) => sum + (id.labels[label] === value ? totals.count : 0), 0);
}

export function groupBy<Key>(rows: readonly Row[], keyOf: (row: Row) => Key): Map<Key, Row[]> {
  const groups = new Map<Key, Row[]>();
  for (const row of rows) {
    const key = keyOf(row);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}

/** The rows that agree in these labels, in the order of the labels' values. */
export function byLabels(rows: readonly Row[], ...names: string[]): Row[][] {
  return inKeyOrder(groupBy(rows, ({ id }) => names.map((name) => id.labels[name]).join('\0')));
}

export function inKeyOrder(groups: ReadonlyMap<string, Row[]>): Row[][] {
  return [...groups.keys()].sort().map((key) => groups.get(key)!);
}

export function percentage(part: number, whole: number): number {
  return whole === 0 ? 0 : Math.round((part / whole) * 10_000) / 100;
}

export function timingsOf(totals: Totals): Timings {
  const { count, sum } = totals;
  const at = (percent: number): number => Number(totals.percentile(percent).toPrecision(5));
  const average = count === 0 ? 0 : Math.round((sum / count) * 1000) / 1000;
  return { count, average, p50: at(50), p95: at(95), p99: at(99) };
}

export function requestFigures(rows: readonly Row[]): RequestFigures {
  const totals = sumOf(rows);
  const { errors, count } = totals;
  let serverErrors = 0;
  for (const row of rows) if (Number(row.id.labels.status) >= 500) serverErrors += row.totals.errors;
  return { ...timingsOf(totals), errors, serverErrors, errorRate: percentage(errors, count) };
}
