import type { Readable } from 'node:stream';
import { TenonError } from '@tenonjs/contracts';
import { quote } from '../disk-path.js';
import { unlessNoSuchKey, type Bucket } from './bucket.js';
import { statusOf } from './s3-errors.js';

interface Opened {
  readonly chunks: AsyncIterable<Uint8Array> | Uint8Array[];
  /** Where the chunks start in the object. A server may send more than the range that it was asked for. */
  readonly offset: number;
  readonly etag?: string | undefined;
}

/** Undefined when the object is absent. The result must be read, or its connection stays open. */
export async function download(
  bucket: Bucket,
  path: string,
  { start, end }: { start: number; end?: number | undefined } = { start: 0 },
): Promise<AsyncIterable<Uint8Array> | undefined> {
  async function open(from: number): Promise<Opened | undefined> {
    const Range = from > 0 || end !== undefined ? `bytes=${from}-${end ?? ''}` : undefined;
    try {
      const answer = await unlessNoSuchKey(bucket.client.getObject({ ...bucket.object(path), Range }));
      const offset = Number(/\d+/.exec(answer?.ContentRange ?? '')?.[0] ?? 0);
      return answer && { chunks: answer.Body as Readable, offset, etag: answer.ETag };
    } catch (error) {
      if (statusOf(error) === 416) return { chunks: [], offset: from };
      throw bucket.failure(error);
    }
  }

  /** Both ends drop a connection that a slow reader leaves idle, so a read goes on where it was cut. */
  async function* resuming(first: Opened): AsyncGenerator<Uint8Array> {
    let position = start;
    for (let { chunks, offset } = first; ;) {
      const openedAt = position;
      try {
        for await (const chunk of chunks) {
          const wanted = chunk.subarray(position - offset, (end ?? Infinity) + 1 - offset);
          offset += chunk.length;
          position += wanted.length;
          if (wanted.length > 0) yield wanted;
          if (end !== undefined && offset > end + 1) break;
        }
        return;
      } catch (error) {
        if (position === openedAt || !isCut(error)) throw bucket.failure(error);
      }
      if (end !== undefined && position > end) return;
      const next = await open(position);
      if (next?.etag === undefined || next.etag !== first.etag) {
        (next?.chunks as Partial<Readable> | undefined)?.destroy?.();
        throw new TenonError(
          'E_FILE_CHANGED',
          `${quote(path)} was replaced or deleted while it was being read.`,
          { hint: 'Read it again from its start.' },
        );
      }
      ({ chunks, offset } = next);
    }
  }

  const first = await open(start);
  return first && resuming(first);
}

function isCut(error: unknown): boolean {
  const { code, name } = Object(error) as Partial<NodeJS.ErrnoException>;
  return (
    name === 'TimeoutError' || ['ECONNRESET', 'ETIMEDOUT', 'ERR_STREAM_PREMATURE_CLOSE'].includes(code ?? '')
  );
}
