import { TenonError } from '@tenonjs/contracts';
import { quote } from './disk-path.js';

/** UTF-8, or UTF-16 when a byte-order mark says so. A code page cannot be told from the bytes. */
export function decodeText(bytes: Uint8Array, path: string): string {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new TenonError('E_FILE_NOT_TEXT', `${quote(path)} cannot be read as ${encoding} text.`, {
      hint: 'Read it with bytes() or readStream(), and decode it in the encoding that it was saved in.',
      cause,
    });
  }
}
