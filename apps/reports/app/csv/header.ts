import type { Line } from './lines.js';
import { parseRecords } from './records.js';
import { UnreadableFile } from './unreadable-file.js';

export const COLUMNS = ['id', 'date', 'country', 'product', 'quantity', 'unit_price'] as const;

export type Column = (typeof COLUMNS)[number];

export interface Header {
  /** A name may hold a line break. */
  readonly lastLine: number;
  readonly delimiter: string;
  readonly positions: Readonly<Record<Column, number>>;
  readonly columns: number;
  /** Up to the last column that has a name. */
  readonly width: number;
  /** Up to the last column that is read. A row may leave out those after it. */
  readonly needed: number;
}

const DELIMITERS = [',', ';', '\t', '|'];
const MOST_LINES_ABOVE = 100;

/** The first row that names every column. Whatever is above it, such as a title, is passed over. */
export async function findHeader(blocks: AsyncIterable<Line[]>): Promise<Header> {
  const top: Line[] = [];
  for await (const block of blocks) {
    top.push(...block.slice(0, MOST_LINES_ABOVE + 1 - top.length));
    if (top.length > MOST_LINES_ABOVE) break;
  }
  const declared = top.flatMap(({ text = '' }) => /^"?sep=(.)/i.exec(text)?.[1] ?? []).slice(0, 1);

  let closest: { line: number; missing: readonly Column[] } | undefined;
  for (const delimiter of [...declared, ...DELIMITERS]) {
    for await (const records of parseRecords([top], delimiter, COLUMNS.length)) {
      for (const record of records) {
        if ('cells' in record && record.cells.every((cell) => cell.trim() === '')) continue;
        const cells = 'cells' in record ? record.cells : [];
        const missing = missingFrom(cells);
        if (missing.length === 0) return headerOf(cells, record.line, delimiter);
        if (!closest || missing.length < closest.missing.length) closest = { line: record.line, missing };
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
export function repeatsHeader(cells: readonly string[], line: number, { positions }: Header): boolean {
  if (/^\s*\d/.test(cells[positions.id] ?? '') || missingFrom(cells).length > 0) return false;
  if (COLUMNS.every((column) => plainName(cells[positions[column]] ?? '') === plainName(column))) return true;
  const message = 'A second header has the columns in another order. Upload each part as a file of its own.';
  throw new UnreadableFile('E_CSV_HEADER', message, line);
}

function missingFrom(cells: readonly string[]): Column[] {
  const names = cells.map(plainName);
  return COLUMNS.filter((column) => !names.includes(plainName(column)));
}

function headerOf(cells: readonly string[], line: number, delimiter: string): Header {
  const names = cells.map(plainName);
  const entries = COLUMNS.map((column): [Column, number] => {
    const position = names.indexOf(plainName(column));
    if (position === names.lastIndexOf(plainName(column))) return [column, position];
    throw new UnreadableFile('E_CSV_HEADER', `The header has two columns named ${column}. Remove one.`, line);
  });
  return {
    lastLine: line + cells.join('').split('\n').length - 1,
    columns: cells.length,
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
