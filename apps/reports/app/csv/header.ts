import type { Line } from './lines.js';
import { parseLine } from './records.js';
import { UnreadableFile } from './unreadable-file.js';

export const COLUMNS = ['id', 'date', 'country', 'product', 'quantity', 'unit_price'] as const;

export type Column = (typeof COLUMNS)[number];

export interface Header {
  readonly line: number;
  readonly delimiter: string;
  readonly positions: Readonly<Record<Column, number>>;
  /** Up to the last column that has a name. */
  readonly width: number;
  /** Up to the last column that is read. A row may leave out those after it. */
  readonly needed: number;
}

const DELIMITERS = [',', ';', '\t', '|'];
const MOST_LINES_ABOVE = 100;

/** The first line that names every column. Whatever is above it, such as a title, is passed over. */
export async function findHeader(blocks: AsyncIterable<Line[]>): Promise<Header> {
  let delimiters = DELIMITERS;
  let closest: { line: number; missing: readonly Column[] } | undefined;

  search: for await (const block of blocks) {
    for (const line of block) {
      if (line.number > MOST_LINES_ABOVE + 1) break search;
      if (line.text?.trim() === '') continue;
      const declared = /^"?sep=(.)/i.exec(line.text ?? '')?.[1];
      if (declared) delimiters = [declared, ...DELIMITERS];

      for (const delimiter of delimiters) {
        const record = parseLine(line, delimiter);
        const names = 'cells' in record ? record.cells.map(plainName) : [];
        const missing = COLUMNS.filter((column) => !names.includes(plainName(column)));
        if (missing.length === 0) return headerOf(names, line.number, delimiter);
        if (!closest || missing.length < closest.missing.length) closest = { line: line.number, missing };
      }
    }
  }
  if (!closest) throw new UnreadableFile('E_CSV_EMPTY', 'The file is empty.');
  const problem =
    closest.missing.length < COLUMNS.length
      ? `The header has no column named ${closest.missing.join(' or ')}.`
      : 'No header was found at the top of the file.';
  throw new UnreadableFile('E_CSV_HEADER', `${problem} It needs: ${COLUMNS.join(', ')}.`, closest.line);
}

/** True for the header's repeat, which joined exports have at the start of each part. */
export function repeatsHeader(cells: readonly string[], { positions }: Header): boolean {
  if (/^\d/.test(cells[positions.id] ?? '')) return false;
  return COLUMNS.every((column) => plainName(cells[positions[column]] ?? '') === plainName(column));
}

function headerOf(names: readonly string[], line: number, delimiter: string): Header {
  const entries = COLUMNS.map((column): [Column, number] => {
    const position = names.indexOf(plainName(column));
    if (position === names.lastIndexOf(plainName(column))) return [column, position];
    throw new UnreadableFile('E_CSV_HEADER', `The header has two columns named ${column}. Remove one.`, line);
  });
  return {
    line,
    delimiter,
    positions: Object.fromEntries(entries) as Header['positions'],
    width: names.findLastIndex(Boolean) + 1,
    needed: Math.max(...entries.map(([, position]) => position)) + 1,
  };
}

/** `Unit Price`, `unitPrice` and `UNIT_PRICE` are one name. */
function plainName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll(/[\s_-]/g, '');
}
