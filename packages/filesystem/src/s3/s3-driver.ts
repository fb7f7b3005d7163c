import type { Readable } from 'node:stream';
import type { HeadObjectOutput } from '@aws-sdk/client-s3';
import type { DiskEntry, Visibility } from '@tenonjs/contracts';
import { importPeer } from '@tenonjs/contracts/support';
import type { DiskDriver, FileStats, LinkTerms } from '../disk-driver.js';
import { encodePath } from '../disk-path.js';
import { unsupported } from '../errors.js';
import { extensionOf, mimeTypeOf } from '../mime-type.js';
import { Bucket, unlessNoSuchKey } from './bucket.js';
import { download } from './download.js';
import { abortUploads, deleteObjects, listObjects, toWholeSeconds } from './listing.js';
import { ObjectWriter, type ObjectHeaders } from './object-writer.js';
import { isAclRefusal, statusOf } from './s3-errors.js';
import type { S3Settings } from './s3-options.js';

const EVERYONE = 'http://acs.amazonaws.com/groups/global/AllUsers';

export class S3Driver implements DiskDriver {
  readonly visibility: DiskDriver['visibility'];
  readonly #settings: S3Settings;
  readonly #writers = new Set<ObjectWriter>();
  #opening: Promise<Bucket> | undefined;

  constructor(settings: S3Settings) {
    this.#settings = settings;
    if (!settings.acls) return;
    this.visibility = {
      get: (path) => this.#use((bucket) => withAcls(readAcl(bucket, path))),
      set: (path, visibility) =>
        this.#use(async (bucket) => {
          const ACL = visibility === 'public' ? 'public-read' : 'private';
          return (
            (await withAcls(unlessNoSuchKey(bucket.client.putObjectAcl({ ...bucket.object(path), ACL })))) !==
            undefined
          );
        }),
    };
  }

  async stat(path: string): Promise<FileStats | undefined> {
    const object = await this.#use((bucket) => head(bucket, path));
    return object && { size: object.ContentLength ?? 0, lastModified: toWholeSeconds(object.LastModified) };
  }

  read(
    path: string,
    range?: { start: number; end?: number | undefined },
  ): Promise<AsyncIterable<Uint8Array> | undefined> {
    return this.#use((bucket) => download(bucket, path, range));
  }

  write(
    path: string,
    contents: Uint8Array | AsyncIterable<Uint8Array>,
    { visibility }: { visibility: Visibility },
  ): Promise<void> {
    return this.#use(async (bucket) => {
      const headers = { ContentType: await mimeTypeOf(path), ACL: this.#aclFor(visibility) };
      const writing = this.#write(
        bucket,
        path,
        ArrayBuffer.isView(contents) ? [contents] : contents,
        headers,
      );
      return headers.ACL ? withAcls(writing) : writing;
    });
  }

  async delete(path: string): Promise<void> {
    await this.#use((bucket) => unlessNoSuchKey(bucket.client.deleteObject(bucket.object(path))));
  }

  copy(from: string, to: string): Promise<boolean> {
    return this.#use(async (bucket) => {
      const source = await head(bucket, from);
      if (!source) return false;
      const { CacheControl, ContentDisposition, ContentEncoding, ContentLanguage, Metadata } = source;
      const headers: ObjectHeaders = {
        CacheControl,
        ContentDisposition,
        ContentEncoding,
        ContentLanguage,
        Metadata,
        ContentType: extensionOf(from) === extensionOf(to) ? source.ContentType : await mimeTypeOf(to),
        ACL: this.#aclFor(await this.#visibilityToKeep(bucket, from)),
      };
      if ((source.ContentLength ?? 0) > this.#settings.largestCopy) {
        const chunks = await download(bucket, from);
        if (chunks) await this.#write(bucket, to, chunks, headers);
        return chunks !== undefined;
      }
      const CopySource = `${this.#settings.bucket}/${encodePath(bucket.object(from).Key)}`;
      const request = { ...bucket.object(to), ...headers, CopySource, MetadataDirective: 'REPLACE' as const };
      return (await unlessNoSuchKey(bucket.client.copyObject(request))) !== undefined;
    });
  }

  async move(from: string, to: string): Promise<boolean> {
    if (!(await this.copy(from, to))) return false;
    await this.delete(from);
    return true;
  }

  async *list(folder: string, recursive: boolean): AsyncGenerator<DiskEntry> {
    yield* listObjects(await this.#open(), folder, recursive);
  }

  deleteDirectory(folder: string): Promise<void> {
    return this.#use((bucket) => deleteObjects(bucket, folder));
  }

  sweep(folder: string, before: Date): Promise<number> {
    // A service that cannot list unfinished uploads has none that could be aborted.
    return this.#use((bucket) =>
      abortUploads(bucket, folder, before).catch((error: unknown) =>
        statusOf(error) === 501 ? 0 : Promise.reject(error),
      ),
    );
  }

  url(path: string): Promise<string> {
    return this.#use(async ({ client }) => {
      const { bucket, region, endpoint, pathStyle, prefix } = this.#settings;
      const { url } = client.config.endpointProvider({
        Bucket: bucket,
        Region: region,
        Endpoint: endpoint,
        ForcePathStyle: pathStyle,
      });
      return `${url.href.replace(/\/$/, '')}/${encodePath(prefix + path)}`;
    });
  }

  temporaryUrl(path: string, terms: LinkTerms): Promise<string> {
    return this.#use(async (bucket) => {
      const { getSignedUrl } = await importPeer(
        '@aws-sdk/s3-request-presigner',
        () => import('@aws-sdk/s3-request-presigner'),
      );
      const command = new bucket.sdk.GetObjectCommand({
        ...bucket.object(path),
        ResponseContentType: terms.contentType,
        ResponseContentDisposition: terms.contentDisposition,
      });
      const expiresIn = Math.max(1, Math.ceil((terms.expiresAt.getTime() - Date.now()) / 1000));
      return getSignedUrl(bucket.client, command, { expiresIn });
    });
  }

  /** Aborts the writes that are still running, whose parts would otherwise be kept and billed. */
  async close(): Promise<void> {
    const opening = this.#opening;
    this.#opening = undefined;
    const bucket = await opening?.catch(() => undefined);
    await Promise.all([...this.#writers].map((writer) => writer.abort()));
    bucket?.client.destroy();
  }

  /** Private is every bucket's default, so a disk of private files works whether or not ACLs are on. */
  #aclFor(visibility: Visibility | undefined): 'public-read' | undefined {
    return this.#settings.acls && visibility === 'public' ? 'public-read' : undefined;
  }

  async #visibilityToKeep(bucket: Bucket, path: string): Promise<Visibility | undefined> {
    if (!this.#settings.acls) return undefined;
    return readAcl(bucket, path).catch((error: unknown) =>
      isAclRefusal(error) ? undefined : Promise.reject(error),
    );
  }

  async #write(
    bucket: Bucket,
    path: string,
    contents: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
    headers: ObjectHeaders,
  ): Promise<void> {
    const writer = new ObjectWriter(bucket, path, headers);
    this.#writers.add(writer);
    await writer.write(contents).finally(() => this.#writers.delete(writer));
  }

  #open(): Promise<Bucket> {
    return (this.#opening ??= Bucket.open(this.#settings));
  }

  async #use<T>(work: (bucket: Bucket) => Promise<T>): Promise<T> {
    const bucket = await this.#open();
    try {
      return await work(bucket);
    } catch (error) {
      throw bucket.failure(error);
    }
  }
}

async function head(bucket: Bucket, path: string): Promise<HeadObjectOutput | undefined> {
  const object = bucket.object(path);
  try {
    return await bucket.client.headObject(object);
  } catch (error) {
    if (statusOf(error) !== 404) throw error;
  }
  // The answer to HEAD has no body to say whether the key or the bucket is missing.
  const appeared = await unlessNoSuchKey(bucket.client.getObject(object));
  (appeared?.Body as Readable | undefined)?.destroy();
  return appeared;
}

async function readAcl(bucket: Bucket, path: string): Promise<Visibility | undefined> {
  const acl = await unlessNoSuchKey(bucket.client.getObjectAcl(bucket.object(path)));
  const isPublic = acl?.Grants?.some(
    ({ Grantee, Permission }) =>
      Grantee?.URI === EVERYONE && (Permission === 'READ' || Permission === 'FULL_CONTROL'),
  );
  return acl && (isPublic ? 'public' : 'private');
}

function withAcls<T>(request: Promise<T>): Promise<T> {
  return request.catch((error: unknown) => {
    if (!isAclRefusal(error)) throw error;
    throw unsupported(
      'The bucket does not take ACLs, so a file cannot have a visibility of its own.',
      'Set the disk\'s "acls" to false (S3_USE_ACLS=false), and grant access in the bucket\'s policy.',
      error,
    );
  });
}
