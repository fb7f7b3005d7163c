import { fileMissing, fileTooLarge, notBase64 } from './upload-errors.js';

const LONGEST_DATA_URL_HEAD = 1024;
const DATA_URL_HEAD = /^data:[^,]*;base64,/i;
/** Both alphabets. Node's decoder would skip anything else in silence. */
const BASE64 = /^[\w+/-]*={0,2}$/;
const PIECE_LENGTH = 64 * 1024;

/** Decodes base64 or a data URL piece by piece. Padding is optional, and line breaks are skipped. */
export async function* decodeBase64(
  source: Iterable<string> | AsyncIterable<string | Uint8Array>,
  field: string,
  maxSize: number,
): AsyncGenerator<Uint8Array> {
  let pending = '';
  let isAtStart = true;
  let length = 0;
  let size = 0;

  function decode(isLast: boolean): Buffer {
    if (isAtStart) pending = pending.replace(/^(?:\ufeff|\xef\xbb\xbf)?\s*/, '').replace(DATA_URL_HEAD, '');
    isAtStart = false;
    // Not spaces: one is usually a + that a form decoded, and skipping it would shift all that follows.
    pending = pending.replace(/[\t\r\n]/g, '');
    if (!BASE64.test(pending)) throw notBase64();
    if (isLast && (pending.endsWith('=') ? pending.length % 4 !== 0 : pending.length % 4 === 1))
      throw notBase64();
    // The last group waits, since nothing may follow its padding.
    const ready = isLast ? pending.length : Math.max(0, Math.ceil(pending.length / 4) - 1) * 4;
    const bytes = Buffer.from(pending.slice(0, ready), 'base64');
    pending = pending.slice(ready);
    if ((size += bytes.length) > maxSize) throw fileTooLarge(maxSize);
    return bytes;
  }

  for await (const chunk of source) {
    for (let at = 0; at < chunk.length; at += PIECE_LENGTH) {
      const end = at + PIECE_LENGTH;
      const piece =
        typeof chunk === 'string'
          ? chunk.slice(at, end)
          : Buffer.from(chunk.subarray(at, end)).toString('latin1');
      if ((length += piece.length) > longestBase64(maxSize)) throw fileTooLarge(maxSize);
      pending += piece;
      if (!isAtStart || pending.length >= LONGEST_DATA_URL_HEAD) yield decode(false);
    }
  }
  const last = decode(true);
  if (size === 0) throw fileMissing(field);
  yield last;
}

/** With room for line breaks, which would otherwise be a way to send without end. */
export function longestBase64(maxSize: number): number {
  return maxSize * 1.5 + LONGEST_DATA_URL_HEAD;
}
