import { decode, detectEncoding, type Bytes } from './encoding.js';
import { findHeader, repeatsHeader, type Header } from './header.js';
import { splitLines, type Line } from './lines.js';
import { parseRecords, type CsvRecord } from './records.js';
import { Rejection, SaleReader, type SaleRow } from './sale-reader.js';

export interface Batch {
  readonly sales: readonly (SaleRow & { line: number })[];
  readonly errors: readonly { line: number; message: string }[];
  /** Where the batch's last row starts. Pass it as `afterLine` to go on from there. */
  readonly lastLine: number;
}

const ROWS_IN_A_BATCH = 1000;

/**
 * Streams a sales file in batches. It reads the file through before the first one, so that a file that
 * cannot be read for certain throws `UnreadableFile` while nothing of it has been imported.
 */
export async function* readSales(open: () => Bytes, afterLine = 0): AsyncGenerator<Batch> {
  const encoding = await detectEncoding(open());
  const lines = (): AsyncIterable<Line[]> => splitLines(decode(open(), encoding));
  const header = await findHeader(lines());
  const reader = new SaleReader(header);

  for await (const records of rowsBelow(header, lines())) {
    for (const record of records) if ('cells' in record) reader.observe(record.cells, record.line);
  }
  reader.decide();

  for await (const records of rowsBelow(header, lines())) {
    const remaining = records.filter(({ line }) => line > afterLine);
    while (remaining.length > 0) yield batchOf(remaining.splice(0, ROWS_IN_A_BATCH), reader);
  }
}

async function* rowsBelow(header: Header, blocks: AsyncIterable<Line[]>): AsyncGenerator<CsvRecord[]> {
  async function* below(): AsyncGenerator<Line[]> {
    for await (const block of blocks) yield block.filter(({ number }) => number > header.lastLine);
  }
  const isRow = (record: CsvRecord): boolean =>
    !('cells' in record) ||
    (record.cells.some(hasContent) && !repeatsHeader(record.cells, record.line, header));
  for await (const records of parseRecords(below(), header.delimiter, header.needed))
    yield records.filter(isRow);
}

/** NUL is padding, and Ctrl-Z is how DOS programs end a file. */
function hasContent(cell: string): boolean {
  // oxlint-disable-next-line no-control-regex -- these are the characters in question
  return /[^\s\0\x1a]/.test(cell);
}

function batchOf(records: readonly CsvRecord[], reader: SaleReader): Batch {
  const sales: (SaleRow & { line: number })[] = [];
  const errors: { line: number; message: string }[] = [];
  for (const record of records) {
    const sale = 'cells' in record ? reader.read(record.cells) : new Rejection(record.problem);
    if (sale instanceof Rejection) errors.push({ line: record.line, message: sale.reason });
    else sales.push({ line: record.line, ...sale });
  }
  return { sales, errors, lastLine: records.at(-1)?.line ?? 0 };
}
