import type { CompletedPart, PutObjectRequest } from '@aws-sdk/client-s3';
import { TenonError } from '@tenonjs/contracts';
import { quote } from '../disk-path.js';
import type { Bucket } from './bucket.js';

export type ObjectHeaders = Pick<
  PutObjectRequest,
  | 'ACL'
  | 'ContentType'
  | 'CacheControl'
  | 'ContentDisposition'
  | 'ContentEncoding'
  | 'ContentLanguage'
  | 'Metadata'
>;

const MOST_PARTS = 10_000;
const FIRST_BUFFER_SIZE = 64 * 1024;

/** One write: a single request up to the size of a part, and a multipart upload beyond. */
export class ObjectWriter {
  readonly #bucket: Bucket;
  readonly #path: string;
  readonly #headers: ObjectHeaders;
  readonly #parts: CompletedPart[] = [];
  // Two buffers take turns, one filling while the other is sent, so that a write leaves no garbage.
  #filling: Buffer = Buffer.alloc(0);
  #spare: Buffer = Buffer.alloc(0);
  #filled = 0;
  #uploadId: string | undefined;
  #sending: Promise<void> | undefined;
  #aborting: Promise<void> | undefined;

  constructor(bucket: Bucket, path: string, headers: ObjectHeaders) {
    this.#bucket = bucket;
    this.#path = path;
    this.#headers = headers;
  }

  async write(contents: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): Promise<void> {
    const { partSize } = this.#bucket.settings;
    try {
      for await (const chunk of contents) {
        for (let at = 0; at < chunk.length;) {
          if (this.#filled === partSize) await this.#sendPart();
          at += this.#append(chunk.subarray(at, at + partSize - this.#filled));
        }
      }
      await this.#finish();
    } catch (error) {
      await this.abort();
      throw error;
    }
  }

  /** Never rejects: the write's own error explains more, and `sweep` removes what could not be aborted. */
  abort(): Promise<void> {
    return (this.#aborting ??= (async () => {
      // A part that arrives after the abort could be kept.
      await this.#sending?.catch(() => {});
      if (this.#uploadId !== undefined)
        await this.#bucket.client.abortMultipartUpload(this.#upload).catch(() => {});
    })());
  }

  get #upload(): { Bucket: string; Key: string; UploadId: string | undefined } {
    return { ...this.#bucket.object(this.#path), UploadId: this.#uploadId };
  }

  #append(bytes: Uint8Array): number {
    const needed = this.#filled + bytes.length;
    if (needed > this.#filling.length) {
      const isSmall = needed <= FIRST_BUFFER_SIZE && this.#sending === undefined;
      const larger = Buffer.allocUnsafe(isSmall ? FIRST_BUFFER_SIZE : this.#bucket.settings.partSize);
      this.#filling.copy(larger, 0, 0, this.#filled);
      this.#filling = larger;
    }
    this.#filling.set(bytes, this.#filled);
    this.#filled = needed;
    return bytes.length;
  }

  async #sendPart(): Promise<void> {
    await this.#settle();
    if (this.#parts.length === MOST_PARTS) {
      throw new TenonError('E_FILE_TOO_LARGE', `${quote(this.#path)} needs more than ${MOST_PARTS} parts.`, {
        hint: 'Raise the disk\'s "partSize".',
      });
    }
    this.#sending = this.#send(this.#filling.subarray(0, this.#filled));
    this.#sending.catch(() => {});
    [this.#filling, this.#spare, this.#filled] = [this.#spare, this.#filling, 0];
  }

  async #send(Body: Buffer): Promise<void> {
    const { client } = this.#bucket;
    const PartNumber = this.#parts.length + 1;
    // Amazon wants the algorithm of the parts' checksums named at the start.
    const ChecksumAlgorithm = this.#bucket.settings.endpoint === undefined ? 'CRC32' : undefined;
    this.#uploadId ??= (
      await client.createMultipartUpload({
        ...this.#bucket.object(this.#path),
        ...this.#headers,
        ChecksumAlgorithm,
      })
    ).UploadId;
    const { ETag, ChecksumCRC32 } = await client.uploadPart({
      ...this.#upload,
      PartNumber,
      Body,
      ChecksumAlgorithm,
    });
    this.#parts.push({ PartNumber, ETag, ChecksumCRC32: ChecksumAlgorithm && ChecksumCRC32 });
  }

  async #finish(): Promise<void> {
    const { client } = this.#bucket;
    const isMultipart = this.#sending !== undefined;
    if (isMultipart) await this.#sendPart();
    await this.#settle();
    if (isMultipart)
      await client.completeMultipartUpload({ ...this.#upload, MultipartUpload: { Parts: this.#parts } });
    else
      await client.putObject({
        ...this.#bucket.object(this.#path),
        ...this.#headers,
        Body: this.#filling.subarray(0, this.#filled),
      });
  }

  async #settle(): Promise<void> {
    await this.#sending;
    if (this.#aborting === undefined) return;
    throw new TenonError(
      'E_DISK_CLOSED',
      `The disk was closed while ${quote(this.#path)} was being written.`,
      { hint: 'Nothing was stored. Await writes before close().' },
    );
  }
}
