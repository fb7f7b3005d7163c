import type { WebFile } from '../values.js';

/** One character for each byte, so that patterns can be tried on it. */
export async function readBytes(file: WebFile, start: number, length: number): Promise<string> {
  const bytes = new Uint8Array(await file.slice(start, start + length).arrayBuffer());
  return String.fromCharCode(...bytes);
}
