import type { WebFile } from '../values.js';
import { readBytes } from './read-bytes.js';

export type Size = readonly [width: number, height: number];

/** Far more than a camera or an editor writes ahead of the picture. */
const MOST_JPEG_SEGMENTS = 1000;

const unsigned = (bytes: string[]): number => bytes.reduce((sum, byte) => sum * 256 + byte.charCodeAt(0), 0);
const big = (bytes: string, at: number, length: number): number =>
  unsigned(bytes.slice(at, at + length).split(''));
const little = (bytes: string, at: number, length: number): number =>
  unsigned(
    bytes
      .slice(at, at + length)
      .split('')
      .reverse(),
  );

/** The size that the header of a PNG, JPEG, GIF, BMP or WebP file states. Undefined for any other file. */
export async function imageSizeOf(file: WebFile): Promise<Size | undefined> {
  const head = await readBytes(file, 0, 30);
  if (head.length < 26) return undefined;
  const size = head.startsWith('\xff\xd8\xff') ? await jpegSize(file) : sizeIn(head);
  return size && size[0] > 0 && size[1] > 0 ? size : undefined;
}

function sizeIn(head: string): Size | undefined {
  if (head.startsWith('\x89PNG\r\n\x1a\n\0\0\0\rIHDR')) return [big(head, 16, 4), big(head, 20, 4)];
  if (/^GIF8[79]a/.test(head)) return [little(head, 6, 2), little(head, 8, 2)];
  if (head.startsWith('BM')) return bitmapSize(head);
  return head.startsWith('RIFF') && head.startsWith('WEBP', 8) && head.length === 30
    ? webpSize(head)
    : undefined;
}

function bitmapSize(head: string): Size | undefined {
  const headerLength = little(head, 14, 4);
  if (headerLength === 12) return [little(head, 18, 2), little(head, 20, 2)];
  if (![40, 52, 56, 64, 108, 124].includes(headerLength)) return undefined;
  // A negative height means that the rows run from the top.
  return [little(head, 18, 4) | 0, Math.abs(little(head, 22, 4) | 0)];
}

function webpSize(head: string): Size | undefined {
  switch (head.slice(12, 16)) {
    case 'VP8 ':
      return [little(head, 26, 2) & 0x3fff, little(head, 28, 2) & 0x3fff];
    case 'VP8L':
      return [(little(head, 21, 4) & 0x3fff) + 1, ((little(head, 21, 4) >> 14) & 0x3fff) + 1];
    case 'VP8X':
      return [little(head, 24, 3) + 1, little(head, 27, 3) + 1];
    default:
      return undefined;
  }
}

/** Skips from segment to segment, since the metadata may hold a thumbnail with a size of its own. */
async function jpegSize(file: WebFile): Promise<Size | undefined> {
  for (let at = 2, count = 0; count < MOST_JPEG_SEGMENTS; count++) {
    const segment = await readBytes(file, at, 9);
    if (segment.length < 9 || segment[0] !== '\xff') return undefined;
    if (/[\xc0-\xc3\xc5-\xc7\xc9-\xcb\xcd-\xcf]/.test(segment.charAt(1)))
      return [big(segment, 7, 2), big(segment, 5, 2)];
    at += segment[1] === '\xff' ? 1 : 2 + big(segment, 2, 2);
  }
  return undefined;
}
