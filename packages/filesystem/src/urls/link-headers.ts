import { posix } from 'node:path';
import type { TemporaryUrlOptions } from '@tenonjs/contracts';
import contentDisposition from 'content-disposition';
import type { LinkTerms } from '../disk-driver.js';
import { mimeTypeOf } from '../mime-type.js';
import { invalidOption } from '../options.js';
import { cleanFilename } from '../uploads/client-filename.js';

// One type only: of a list with commas, a browser takes the last.
const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+(?: *; *[\w-]+=(?:[\w.+-]+|"[\w .+-]*"))*$/;
/** What a browser shows without running anything in it. All else is a download. */
const SHOWN_INLINE =
  /^(?:image\/(?:png|jpeg|gif|webp|avif|bmp)|(?:audio|video)\/[\w.-]+|text\/plain)(?: *;|$)/i;

/** The same for every driver, so that stored HTML is a download wherever it is served from. */
export async function linkHeaders(
  path: string,
  options: TemporaryUrlOptions,
): Promise<Omit<LinkTerms, 'expiresAt'>> {
  const { filename, contentType = withCharset(await mimeTypeOf(path)) } = options;
  if (typeof contentType !== 'string' || contentType.length > 255 || !MEDIA_TYPE.test(contentType)) {
    throw invalidOption('contentType', 'a media type, such as "text/csv; charset=utf-8"');
  }
  if (filename !== undefined && typeof filename !== 'string') throw invalidOption('filename', 'text');
  const name = cleanFilename(filename?.replace(/[/\\]/g, '-') ?? posix.basename(path));
  const type = filename === undefined && SHOWN_INLINE.test(contentType) ? 'inline' : 'attachment';
  // Left to itself the library sends Latin-1, which clients and stores read in different ways.
  const fallback = name.replace(/[^ -~]|["%]/gu, '_');
  return { contentType, contentDisposition: contentDisposition(name, { type, fallback }) };
}

function withCharset(type: string): string {
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type;
}
