import { closeSync, openSync, readSync } from 'node:fs';
import { TenonError } from '@tenonjs/contracts';
import { errorAt } from '../place.js';
import type { Warn } from '../warning.js';
import { decode, type DecodedText } from './encoding.js';

const MAX_FILE_BYTES = 1024 * 1024;

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function unreadable(file: string, cause: unknown): TenonError {
  return new TenonError('E_FILE_UNREADABLE', `Cannot read ${file} (${errorCode(cause)}).`, {
    hint: 'Check that it is not a folder in place of a file or the reverse, and that this user may read it.',
    cause,
  });
}

export function notFound(file: string): TenonError {
  return new TenonError('E_FILE_NOT_FOUND', `The file ${file} does not exist.`, {
    hint: 'Create it, or correct the path or link that names it.',
  });
}

/** Gives nothing when the file does not exist. */
export function readText(file: string, warn: Warn): DecodedText | undefined {
  let bytes: Buffer;
  try {
    bytes = readAtMost(file, MAX_FILE_BYTES + 1);
  } catch (cause) {
    if (errorCode(cause) === 'ENOENT') return undefined;
    throw unreadable(file, cause);
  }
  if (bytes.length > MAX_FILE_BYTES) {
    const hint = 'Keep large data in a file of its own, and put its path here.';
    throw errorAt({ file }, 'E_FILE_TOO_LARGE', 'The file is larger than 1 MiB.', hint);
  }
  return decode(bytes, file, warn);
}

/** Does not trust the file's size: secret managers serve `.env` as a named pipe. */
function readAtMost(file: string, limit: number): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    const buffer = Buffer.allocUnsafe(limit);
    let length = 0;
    for (let read = -1; read !== 0 && length < limit; length += read) {
      read = readSync(descriptor, buffer, length, limit - length, null);
    }
    return buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}
