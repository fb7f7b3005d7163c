import type { WebFile } from '../values.js';

/** Every runtime has it, but this package is compiled with the types of none. */
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { readonly encoding: string; decode(bytes: Uint8Array, options: { stream: boolean }): string };

const CHUNK_BYTES = 256 * 1024;

export function isKnownEncoding(encoding: string): boolean {
  try {
    return new TextDecoder(encoding).encoding !== '';
  } catch {
    return false;
  }
}

export async function isEncodedAs(file: WebFile, encoding: string): Promise<boolean> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  // A decoder takes these names for Windows-1252, in which every byte is valid.
  const isAscii = /^(?:us-)?ascii$/i.test(encoding);
  for (let start = 0; start < file.size; start += CHUNK_BYTES) {
    const bytes = new Uint8Array(await file.slice(start, start + CHUNK_BYTES).arrayBuffer());
    if (isAscii && bytes.some((byte) => byte > 0x7f)) return false;
    try {
      decoder.decode(bytes, { stream: start + CHUNK_BYTES < file.size });
    } catch {
      return false;
    }
  }
  return true;
}
