import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { UnreadableFile } from './unreadable-file.js';

export type Bytes = AsyncIterable<Uint8Array>;

/** `utf-8` and `windows-1252` each forgive parts in the other, as an edit on another system leaves them. */
export type Encoding = 'utf-8' | 'windows-1252' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

const BYTE_ORDER_MARKS: readonly (readonly [string, Encoding])[] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

const OTHER_FORMATS: readonly (readonly [string, string])[] = [
  ['504b0304', 'a spreadsheet workbook or a ZIP archive'],
  ['d0cf11e0', 'an Excel workbook'],
  ['1f8b', 'a gzip archive'],
  ['255044462d', 'a PDF document'],
];

const NON_ASCII_RUNS = /[\x80-\xff]+/g;
/** Bytes that Windows-1252 lacks, or has as signs that no word holds. DOS and Mac code pages have letters there. */
const FOREIGN_BYTE = /[\x81\x8d\x8f\x90\x9d]|[a-z][\x80-\x84\x86-\x8e\x98\x9b\x9f][a-z]|[A-Z]\x8e[a-z]/;
/** The UTF-8 that Western text has: accented Latin letters, and signs such as quotes and the euro. */
const COMMON_UTF8 = /^[\xc2-\xc5\xe0-\xf4]/;

/** Reads the whole file when it has no mark, since its only accent may be in the last row. */
export async function detectEncoding(bytes: Bytes): Promise<Encoding> {
  const runs = { utf8: 0, western: 0, foreign: 0 };
  let isFirst = true;
  for await (const chunk of wholeCharacters(bytes)) {
    const marked = isFirst ? markedEncoding(chunk) : undefined;
    if (marked) return marked;
    isFirst = false;
    const isAllUtf8 = isUtf8(chunk);
    const text = chunk.toString('latin1');
    for (const { 0: run, index } of text.matchAll(NON_ASCII_RUNS)) {
      if (isAllUtf8 || isUtf8(Buffer.from(run, 'latin1'))) runs.utf8++;
      // Western words have an accent here and there. Whole words of high bytes are another script.
      else if (
        run.length > 3 ||
        FOREIGN_BYTE.test(text.slice(Math.max(0, index - 1), index + run.length + 1))
      )
        runs.foreign++;
      else runs.western++;
    }
  }
  if (runs.foreign * 10 > runs.western + runs.utf8) {
    const message = 'The text is not UTF-8, UTF-16 or Windows-1252. Save the file as "CSV UTF-8".';
    throw new UnreadableFile('E_CSV_ENCODING', message);
  }
  return runs.western * 10 > runs.utf8 ? 'windows-1252' : 'utf-8';
}

export async function* decode(bytes: Bytes, encoding: Encoding): AsyncGenerator<string> {
  if (encoding === 'utf-8' || encoding === 'windows-1252') {
    for await (const chunk of wholeCharacters(bytes)) {
      yield encoding === 'utf-8' && isUtf8(chunk) ? chunk.toString() : decodeMixed(chunk, encoding);
    }
    return;
  }
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of bytes) yield decoder.write(Buffer.from(chunk));
  yield decoder.end() ?? '';
}

function markedEncoding(head: Buffer): Encoding | undefined {
  const start = head.toString('hex', 0, 8);
  const format = OTHER_FORMATS.find(([signature]) => start.startsWith(signature))?.[1];
  if (format) throw new UnreadableFile('E_CSV_FORMAT', `This is ${format}, not a CSV file. Save it as CSV.`);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  if (marked) return marked;

  // In UTF-16, every ASCII character has a zero byte, and always on the same side.
  const sample = head.subarray(0, 512);
  const zerosAt = (side: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) <= sample.length / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeMixed(chunk: Buffer, encoding: Encoding): string {
  return chunk.toString('latin1').replace(NON_ASCII_RUNS, (run) => {
    const bytes = Buffer.from(run, 'latin1');
    // In Windows-1252, "É®" happens to be valid UTF-8 too.
    const isMeant = isUtf8(bytes) && (encoding === 'utf-8' || run.length > 3 || COMMON_UTF8.test(run));
    return isMeant ? bytes.toString() : iconv.decode(bytes, 'windows-1252');
  });
}

const SMALLEST_CHUNK = 1024;

/** The same bytes, cut only between UTF-8 characters, in chunks that are large enough to judge. */
async function* wholeCharacters(bytes: Bytes): AsyncGenerator<Buffer> {
  let held = Buffer.alloc(0);
  for await (const chunk of bytes) {
    held = Buffer.concat([held, chunk]);
    if (held.length < SMALLEST_CHUNK) continue;
    let cut = held.length - 1;
    while (cut > held.length - 4 && (held.readUInt8(cut) & 0xc0) === 0x80) cut--;
    yield held.subarray(0, cut);
    held = held.subarray(cut);
  }
  if (held.length > 0) yield held;
}
