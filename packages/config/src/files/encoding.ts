import { isAscii, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { errorAt, lineAt } from '../place.js';
import type { Warn } from '../warning.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

export interface DecodedText {
  /** Without the byte-order mark, and with its line ends as they were. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasMark: boolean;
}

const MARK = '\uFEFF';

// UTF-32LE comes first because its mark starts with UTF-16LE's.
const MARKS: readonly (readonly [hex: string, Encoding])[] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** Node 20's own TextDecoder reads Windows-1252 as Latin-1, which loses the euro sign and curly quotes. */
function iconv(): typeof Iconv {
  return createRequire(import.meta.url)('iconv-lite') as typeof Iconv;
}

export function decode(bytes: Buffer, file: string, warn: Warn): DecodedText {
  const start = bytes.toString('hex', 0, 4);
  const marked = MARKS.find(([hex]) => start.startsWith(hex))?.[1];
  const encoding = marked ?? guessEncoding(bytes);
  const whole =
    encoding === 'utf-8' ? bytes.toString() : iconv().decode(bytes, encoding, { stripBOM: false });
  const line = findDamagedLine(bytes, whole, encoding);
  if (line !== undefined) {
    const message = 'The file is not text, or mixes two encodings.';
    throw errorAt({ file, line }, 'E_FILE_ENCODING', message, 'Retype that line and save the file as UTF-8.');
  }
  // Western words hold few accents in a row. Cyrillic, Greek or Korean read this way are nothing else.
  const foreign = encoding === 'windows-1252' ? whole.search(/[\x80-\x9f\xa1-\uffff]{4}/) : -1;
  if (foreign !== -1) {
    const message = 'The file is read as Windows-1252, but this line looks like another code page.';
    warn({ file, line: lineAt(whole, foreign), message, hint: 'Save the file as UTF-8.' });
  }
  return { text: marked ? whole.slice(1) : whole, encoding, hasMark: marked !== undefined };
}

/** Gives nothing when the encoding cannot hold the text. */
export function encode({ text, encoding, hasMark }: DecodedText): Buffer | undefined {
  const whole = hasMark ? MARK + text : text;
  const bytes = iconv().encode(whole, encoding);
  return iconv().decode(bytes, encoding, { stripBOM: false }) === whole ? bytes : undefined;
}

/** Names, punctuation and line ends are ASCII, so in UTF-16 their zero bytes fall on one side. */
function guessEncoding(bytes: Buffer): Encoding {
  if (bytes.includes(0)) {
    let lean = 0;
    for (const [index, byte] of bytes.entries()) if (byte === 0) lean += index % 2 === 1 ? 1 : -1;
    if (bytes.length % 2 === 0 && hasWideLineEnds(bytes)) return lean > 0 ? 'utf-16le' : 'utf-16be';
  }
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** False for a UTF-8 file to which PowerShell's `>>` has appended UTF-16. */
function hasWideLineEnds(bytes: Buffer): boolean {
  return !/[ -~]{4}\r?\n/.test(bytes.toString('latin1'));
}

function findDamagedLine(bytes: Buffer, text: string, encoding: Encoding): number | undefined {
  const damage = text.search(encoding === 'windows-1252' ? /[\0\uFFFD]/ : /\0/);
  if (damage !== -1) return lineAt(text, damage);
  if (encoding !== 'utf-8' && encoding !== 'windows-1252') {
    // A shell's `>>` appends single bytes, which would read as a run of Chinese characters.
    const appended = /[A-Z\d_]{2}=[ -~]*\r?\n$/.test(
      bytes.toString('latin1', Math.max(0, bytes.length - 512)),
    );
    return appended || bytes.length % 2 === 1 ? lineAt(text, text.length) : undefined;
  }
  if (isUtf8(bytes)) return undefined;
  const lines = bytes
    .toString('latin1')
    .split(/\r\n?|\n/)
    .map((line) => Buffer.from(line, 'latin1'));
  const isPartlyUtf8 = encoding === 'utf-8' || lines.some((line) => !isAscii(line) && isUtf8(line));
  return isPartlyUtf8 ? lines.findIndex((line) => !isUtf8(line)) + 1 : undefined;
}
