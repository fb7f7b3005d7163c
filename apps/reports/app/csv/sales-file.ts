import { decode, detectEncoding, type Bytes } from './encoding.js';
import { findHeader, repeatsHeader, type Header } from './header.js';
import { splitLines, type Line } from './lines.js';
import { parseRecords, type CsvRecord } from './records.js';
import { Rejection, SaleReader, type SaleRow } from './sale-reader.js';

export interface RowError {
  readonly line: number;
  readonly message: string;
}

export interface Chunk {
  readonly sales: SaleRow[];
  readonly errors: RowError[];
}

const ROWS_IN_A_CHUNK = 2000;

/**
 * Streams a sales file in chunks. It reads the file through before the first one, so that a file that
 * cannot be read for certain throws `UnreadableFile` while nothing of it has been imported.
 */
export async function* readSales(open: () => Bytes): AsyncGenerator<Chunk> {
  const encoding = await detectEncoding(open());
  const lines = (): AsyncIterable<Line[]> => splitLines(decode(open(), encoding));
  const header = await findHeader(lines());
  const reader = new SaleReader(header);

  for await (const records of rowsBelow(header, lines())) {
    for (const record of records) if ('cells' in record) reader.observe(record.cells, record.line);
  }
  reader.decide();

  let waiting: CsvRecord[] = [];
  for await (const records of rowsBelow(header, lines())) {
    waiting = waiting.concat(records);
    while (waiting.length >= ROWS_IN_A_CHUNK) yield chunkOf(waiting.splice(0, ROWS_IN_A_CHUNK), reader);
  }
  yield chunkOf(waiting, reader);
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

function chunkOf(records: readonly CsvRecord[], reader: SaleReader): Chunk {
  const chunk: Chunk = { sales: [], errors: [] };
  for (const record of records) {
    const sale = 'cells' in record ? reader.read(record.cells) : new Rejection(record.problem);
    if (sale instanceof Rejection) chunk.errors.push({ line: record.line, message: sale.reason });
    else chunk.sales.push(sale);
  }
  return chunk;
}
