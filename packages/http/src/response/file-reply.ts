import contentDisposition from 'content-disposition';
import { contentType } from 'mime-types';
import type { HttpContext } from '../http-context.js';
import { HttpError } from '../http-error.js';
import type { HeaderRecord } from './headers.js';
import { readerOf } from './iterator-reader.js';
import { Reply } from './reply.js';
import { ResponseStream } from './response-stream.js';

export interface FileSource {
  readonly size: number;
  readonly lastModified: Date;
  /** A media type, or an extension. */
  readonly type: string;
  /** Both ends are included. Nothing is opened before the first read. */
  read(start: number, end: number): AsyncIterable<Uint8Array>;
}

export interface Presentation {
  readonly cacheControl: string | undefined;
  /** Makes a browser save the file under this name. */
  readonly filename?: string | undefined;
}

/** Answers conditional and range requests too. */
export function fileReply(
  ctx: HttpContext,
  file: FileSource,
  { cacheControl, filename }: Presentation,
): Reply {
  const { size, lastModified } = file;
  const etag = `"${size.toString(16)}-${lastModified.getTime().toString(16)}"`;
  const modified = lastModified.toUTCString();
  const headers: HeaderRecord = { etag, 'last-modified': modified, 'accept-ranges': 'bytes' };
  if (cacheControl) headers['cache-control'] = cacheControl;
  const isRead = ctx.method === 'GET' || ctx.method === 'HEAD';
  if (isRead && isFresh(ctx, etag, modified)) return new Reply(304, undefined, undefined, headers);

  // A part of another version would corrupt the download that it resumes.
  const mayResume = ctx.method === 'GET' && [undefined, etag, modified].includes(ctx.header('if-range'));
  const range = mayResume ? rangeOf(ctx.header('range'), size) : undefined;
  const [start, end] = range ?? [0, size - 1];
  if (range) headers['content-range'] = `bytes ${start}-${end}/${size}`;
  headers['content-length'] = String(end - start + 1);
  if (filename !== undefined) headers['content-disposition'] = attachment(filename);
  const body = size === 0 ? undefined : new ResponseStream(readerOf(file.read(start, end)));
  return new Reply(range ? 206 : 200, body, contentType(file.type) || 'application/octet-stream', headers);
}

function isFresh(ctx: HttpContext, etag: string, modified: string): boolean {
  const known = ctx.header('if-none-match');
  if (known !== undefined) return known === '*' || known.includes(etag);
  return Date.parse(ctx.header('if-modified-since') ?? '') >= Date.parse(modified);
}

/** Undefined for a header that may be ignored: a malformed one, or one that asks for several ranges. */
function rangeOf(header: string | undefined, size: number): [number, number] | undefined {
  const [, first = '', last = ''] = /^bytes=(\d*)-(\d*)$/i.exec(header ?? '') ?? [];
  if (first + last === '' || (first && last && Number(first) > Number(last))) return undefined;
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  if (start < size) return [start, first && last ? Math.min(Number(last), size - 1) : size - 1];
  throw new HttpError(416, 'The range lies past the end of the file.', {
    headers: { 'content-range': `bytes */${size}` },
  });
}

function attachment(filename: string): string {
  const name = Buffer.from(filename)
    .toString()
    .replace(/[\p{Cc}/\\]/gu, '_');
  // The library's own fallback keeps Latin-1, which browsers read in different ways.
  return contentDisposition(name || 'download', { fallback: name.replace(/[^ -~]/g, '_') || true });
}
