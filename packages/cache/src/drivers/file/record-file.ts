import { readFileSync, statSync } from 'node:fs';
import { open, readFile } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import type { CacheRecord } from '../../driver.js';
import { codeOf } from '../../errors.js';

/** Version 1 of a file is one line of this, as JSON, and then the record's text. */
export interface Header {
  readonly v: 1;
  readonly key: string;
  readonly expires: number | null;
  /** Of the text. Writes are not synced, so a power cut can leave a file with holes. */
  readonly crc: number;
}

/** Up to this size, a trip through the thread pool costs several times the read or write itself. */
export const SMALL_FILE = 65_536;

const HEADER_GUESS = 4096;
const NEWLINE = 10;

export function formatFile(key: string, { text, expiresAt }: CacheRecord): string {
  const header: Header = { v: 1, key, expires: expiresAt === Infinity ? null : expiresAt, crc: crc32(text) };
  return `${JSON.stringify(header)}\n${text}`;
}

/** Gives nothing for a file that is missing, damaged or another key's. */
export async function readText(path: string, key: string): Promise<string | undefined> {
  const size = statSync(path, { throwIfNoEntry: false })?.size;
  if (size === undefined) return undefined;
  return textIn(size <= SMALL_FILE ? readBytesSync(path) : await readFile(path).catch(ignoreMissing), key);
}

export function readTextSync(path: string, key: string): string | undefined {
  return textIn(readBytesSync(path), key);
}

/** Without reading a large value. */
export async function readHeader(path: string): Promise<Header | undefined> {
  const file = await open(path).catch(ignoreMissing);
  if (file === undefined) return undefined;
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEADER_GUESS), 0, HEADER_GUESS, 0);
    return headerIn(buffer.includes(NEWLINE) ? buffer.subarray(0, bytesRead) : await file.readFile());
  } finally {
    await file.close();
  }
}

export function readHeaderSync(path: string): Header | undefined {
  return headerIn(readBytesSync(path));
}

export function ignoreMissing(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT') throw error;
  return undefined;
}

function readBytesSync(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    return ignoreMissing(error);
  }
}

function textIn(bytes: Buffer | undefined, key: string): string | undefined {
  const header = headerIn(bytes);
  if (header?.key !== key) return undefined;
  const body = bytes!.subarray(bytes!.indexOf(NEWLINE) + 1);
  return crc32(body) === header.crc ? body.toString() : undefined;
}

function headerIn(bytes: Buffer | undefined): Header | undefined {
  try {
    const header = bytes && (JSON.parse(bytes.toString('utf8', 0, bytes.indexOf(NEWLINE))) as Header);
    const hasExpiry = header?.expires === null || typeof header?.expires === 'number';
    return header?.v === 1 && typeof header.key === 'string' && hasExpiry ? header : undefined;
  } catch {
    return undefined;
  }
}
