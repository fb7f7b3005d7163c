import { inspect, types } from 'node:util';
import widthOf from 'fast-string-width';
import type { Channel } from './channel.js';
import { visibleOnOneLine } from './visible.js';

const GAP = '  ';
const NUMERIC = /^-?\d+(?:\.\d+)?$/;

/** One line for each row, never cut, so that a table can be searched with grep. */
export function renderTable(
  headers: readonly string[],
  rows: readonly (readonly unknown[])[],
  channel: Channel,
): string {
  const head = headers.map(cellText);
  const body = rows.map((row) => Array.from(row, cellText));
  const widths: number[] = [];
  const holdsText: boolean[] = [];
  for (const row of [head, ...body]) {
    for (const [column, cell] of row.entries()) {
      widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
      if (row !== head && cell !== '' && !NUMERIC.test(cell)) holdsText[column] = true;
    }
  }
  const align = (row: readonly string[]): string =>
    row
      .map((cell, column) => {
        const padding = ' '.repeat((widths[column] ?? 0) - widthOf(cell));
        return holdsText[column] ? cell + padding : padding + cell;
      })
      .join(GAP)
      .trimEnd();
  const rule = widths.map((width) => '-'.repeat(width)).join(GAP);
  const top = head.length === 0 ? [] : [channel.paint('bold', align(head)), channel.paint('dim', rule)];
  return [...top, ...body.map(align)].map((line) => `${line}\n`).join('');
}

function cellText(value: unknown): string {
  if (value == null) return '';
  if (typeof value === 'string') return visibleOnOneLine(value);
  if (typeof value === 'bigint') return String(value);
  if (types.isDate(value)) return value.toJSON() ?? 'Invalid Date';
  return visibleOnOneLine(inspect(value, { breakLength: Infinity, compact: true }));
}
