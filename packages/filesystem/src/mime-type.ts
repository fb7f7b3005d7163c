import { posix } from 'node:path';

export const UNKNOWN_TYPE = 'application/octet-stream';

/** In lower case and without the dot. Empty when there is none. */
export function extensionOf(path: string): string {
  return posix.extname(path).slice(1).toLowerCase();
}

/** The table of types is large, so it loads on first use. */
export async function mimeTypeOf(path: string): Promise<string> {
  const { lookup } = await import('mime-types');
  return lookup(extensionOf(path)) || UNKNOWN_TYPE;
}
