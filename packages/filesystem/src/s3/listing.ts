import type { ListMultipartUploadsRequest, ListObjectsV2Output } from '@aws-sdk/client-s3';
import type { DiskEntry } from '@tenonjs/contracts';
import { prefixOf } from '../disk-path.js';
import { eachConcurrently } from '../each-concurrently.js';
import { unlessNoSuchKey, type Bucket } from './bucket.js';
import { nameOf, statusOf } from './s3-errors.js';

export async function* listObjects(
  bucket: Bucket,
  folder: string,
  recursive: boolean,
): AsyncGenerator<DiskEntry> {
  const rootLength = bucket.settings.prefix.length;
  for await (const page of pagesOf(bucket, folder, recursive)) {
    for (const { Prefix = '' } of page.CommonPrefixes ?? [])
      yield { type: 'directory', path: Prefix.slice(rootLength, -1) };
    for (const { Key = '', Size = 0, LastModified } of page.Contents ?? []) {
      yield {
        type: 'file',
        path: Key.slice(rootLength),
        size: Size,
        lastModified: toWholeSeconds(LastModified),
      };
    }
  }
}

/** A listing has milliseconds, which the object's own headers lack. */
export function toWholeSeconds(date: Date | undefined): Date {
  return new Date(Math.floor((date?.getTime() ?? 0) / 1000) * 1000);
}

export async function deleteObjects(bucket: Bucket, folder: string): Promise<void> {
  const { client, settings } = bucket;
  for await (const page of pagesOf(bucket, folder, true)) {
    const Objects = (page.Contents ?? []).map(({ Key }) => ({ Key }));
    if (Objects.length === 0) continue;
    // Google has no bulk delete, and others refuse its checksum. Key by key, a real failure shows too.
    const left = await client
      .deleteObjects({ Bucket: settings.bucket, Delete: { Objects, Quiet: true } })
      .then(
        ({ Errors }) => Errors ?? [],
        (error: unknown) => (statusOf(error) === undefined ? Promise.reject(error) : Objects),
      );
    await eachConcurrently(left, ({ Key }) =>
      unlessNoSuchKey(client.deleteObject({ Bucket: settings.bucket, Key })),
    );
  }
}

export async function abortUploads(bucket: Bucket, folder: string, before: Date): Promise<number> {
  const { Bucket, Key: Prefix } = bucket.object(prefixOf(folder));
  let count = 0;
  for (let request: ListMultipartUploadsRequest = { Bucket, Prefix }; ;) {
    const page = await bucket.client.listMultipartUploads(request);
    for (const { Key, UploadId, Initiated } of page.Uploads ?? []) {
      if (Initiated === undefined || Initiated > before) continue;
      try {
        await bucket.client.abortMultipartUpload({ Bucket, Key, UploadId });
        count++;
      } catch (error) {
        if (nameOf(error) !== 'NoSuchUpload') throw error;
      }
    }
    if (!page.IsTruncated) return count;
    request = { ...request, KeyMarker: page.NextKeyMarker, UploadIdMarker: page.NextUploadIdMarker };
  }
}

async function* pagesOf(
  bucket: Bucket,
  folder: string,
  recursive: boolean,
): AsyncGenerator<ListObjectsV2Output> {
  // With its slash, so that `a/b` does not take in `a/b2`.
  const { Bucket, Key: Prefix } = bucket.object(prefixOf(folder));
  try {
    yield* bucket.sdk.paginateListObjectsV2(
      { client: bucket.client },
      { Bucket, Prefix, Delimiter: recursive ? undefined : '/' },
    );
  } catch (error) {
    throw bucket.failure(error);
  }
}
