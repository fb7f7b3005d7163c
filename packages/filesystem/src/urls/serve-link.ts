import { TenonError, type Disk, type FileMetadata } from '@tenonjs/contracts';
import { quote } from '../disk-path.js';
import type { DiskUrls } from './disk-urls.js';
import type { Link } from './link-signer.js';
import { refusal } from './refusal.js';

const ONE_RANGE = /^bytes=(?:(\d+)-(\d*)|-(\d+))$/i;
const MOST_ATTEMPTS = 5;

const SAFETY_HEADERS = {
  // Should a browser show the file after all, it gets no scripts and an origin of its own.
  'content-security-policy': 'sandbox',
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  // A browser may keep its copy, but has to ask again, which ends with the link.
  'cache-control': 'private, no-cache',
};

/** Answers a signed link. It rejects only when the disk fails. */
export async function serveLink(
  request: Request,
  disk: Disk,
  { signer, clock }: DiskUrls,
): Promise<Response> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return refusal(request, 'E_METHOD_NOT_ALLOWED', { allow: 'GET, HEAD' });
  const link = signer?.verify(request.url);
  if (!link) return refusal(request, 'E_LINK_INVALID');
  if (link.expiresAt.getTime() <= clock.now()) return refusal(request, 'E_LINK_EXPIRED');
  try {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const response = await answer(request, disk, link);
      if (response) return response;
    }
  } catch (error) {
    if (error instanceof TenonError && error.code === 'E_FILE_NOT_FOUND') return refusal(request, error.code);
    throw error;
  }
  throw new TenonError('E_FILE_CHANGED', `${quote(link.path)} was replaced each time that it was opened.`, {
    hint: 'Give each version of a file that changes this often a path of its own.',
  });
}

/** Undefined when the file was replaced while it was opened, since the headers would describe another. */
async function answer(request: Request, disk: Disk, link: Link): Promise<Response | undefined> {
  const file = await disk.metadata(link.path);
  const etag = etagOf(file);
  const headers = new Headers({ ...SAFETY_HEADERS, etag });
  if (request.headers.get('if-none-match')?.includes(etag))
    return new Response(null, { status: 304, headers });

  const range = rangeOf(request, file);
  if (range && range.start >= file.size)
    return refusal(request, 'E_RANGE_NOT_SATISFIABLE', { 'content-range': `bytes */${file.size}` });
  headers.set('content-type', link.contentType);
  headers.set('content-disposition', link.contentDisposition);
  headers.set('content-length', String(range ? range.end - range.start + 1 : file.size));
  headers.set('last-modified', file.lastModified.toUTCString());
  headers.set('accept-ranges', 'bytes');
  if (range) headers.set('content-range', `bytes ${range.start}-${range.end}/${file.size}`);
  const init = { status: range ? 206 : 200, headers };
  if (request.method === 'HEAD') return new Response(null, init);

  const body = await opened(disk.readStream(link.path, range));
  let isSame = false;
  try {
    isSame = etagOf(await disk.metadata(link.path)) === etag;
  } finally {
    if (!isSame) await body.cancel();
  }
  return isSame ? new Response(body, init) : undefined;
}

function etagOf({ size, lastModified }: FileMetadata): string {
  return `"${size.toString(36)}-${lastModified.getTime().toString(36)}"`;
}

/** Several ranges, a malformed one, or one of an older version get the whole file, as RFC 9110 allows. */
function rangeOf(
  { headers, method }: Request,
  file: FileMetadata,
): { start: number; end: number } | undefined {
  const match = ONE_RANGE.exec(headers.get('range') ?? '');
  const version = headers.get('if-range') ?? etagOf(file);
  if (!match || method !== 'GET' || ![etagOf(file), file.lastModified.toUTCString()].includes(version))
    return undefined;
  const [, first, last, suffix] = match;
  const end = file.size - 1;
  if (suffix !== undefined) return { start: Math.max(0, file.size - Number(suffix)), end };
  if (last && Number(last) < Number(first)) return undefined;
  return { start: Number(first), end: last ? Math.min(Number(last), end) : end };
}

/** Reads the first chunk at once, so that a failure comes while the status can still be chosen. */
async function opened(contents: AsyncIterable<Uint8Array>): Promise<ReadableStream<Uint8Array>> {
  const chunks = contents[Symbol.asyncIterator]();
  let first: IteratorResult<Uint8Array> | undefined = await chunks.next();
  return new ReadableStream<Uint8Array>(
    {
      async pull(output) {
        const step = first ?? (await chunks.next());
        first = undefined;
        if (step.done) output.close();
        else output.enqueue(step.value);
      },
      async cancel() {
        await chunks.return?.();
      },
    },
    { highWaterMark: 0 },
  );
}
