import { isAscii, isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { TenonError } from '@tenonjs/contracts';
import { ViewError } from './view-error.js';

const MAX_BYTES = 5 * 1024 * 1024;

/** The file's text, without a byte-order mark and with `\n` for every line end. */
export function readTemplate(file: string): string {
  const text = decode(readBytes(file), file).replace(/\r\n?/g, '\n');
  const zero = text.indexOf('\0');
  if (zero !== -1) throw notText(file, text.slice(0, zero).split('\n').length);
  return text;
}

function readBytes(file: string): Buffer {
  try {
    if (statSync(file).size <= MAX_BYTES) return readFileSync(file);
  } catch (cause) {
    throw new TenonError('E_VIEW_UNREADABLE', `The template ${file} cannot be read.`, {
      hint: 'Check its permissions.',
      cause,
    });
  }
  throw new TenonError('E_VIEW_TOO_LARGE', `The template ${file} is larger than 5 MB.`, {
    hint: 'Serve its images and scripts as files, or split it with @include.',
  });
}

function decode(bytes: Buffer, file: string): string {
  const wide = wideEncodingOf(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  const lines = bytes
    .toString('latin1')
    .split(/\r\n?|\n/)
    .map((line) => Buffer.from(line, 'latin1'));
  if (lines.some((line) => !isAscii(line) && isUtf8(line))) {
    throw notText(file, lines.findIndex((line) => !isUtf8(line)) + 1);
  }
  // Unless it streams, Node 20 reads this encoding as Latin-1 and loses the euro sign.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

function wideEncodingOf(bytes: Buffer): string | undefined {
  const mark = bytes.toString('hex', 0, 2);
  if (mark === 'fffe') return 'utf-16le';
  if (mark === 'feff') return 'utf-16be';
  if (bytes.length % 2 === 1 || !bytes.includes(0)) return undefined;
  // Markup is mostly ASCII, whose zero bytes all fall on one side.
  const lean = bytes.reduce((sum, byte, index) => (byte === 0 ? sum + (index % 2 ? 1 : -1) : sum), 0);
  if (Math.abs(lean) * 8 < bytes.length) return undefined;
  return lean > 0 ? 'utf-16le' : 'utf-16be';
}

function notText(file: string, line: number): ViewError {
  return new ViewError('E_VIEW_ENCODING', { file, line }, 'The file is not text, or mixes two encodings.', {
    hint: 'Retype that line and save the file as UTF-8.',
  });
}
