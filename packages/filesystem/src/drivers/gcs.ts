import type { DiskDriver } from '../disk-driver.js';
import { checkOptions, invalidOption } from '../options.js';
import { S3Driver } from '../s3/s3-driver.js';
import { readS3Options, type S3DriverOptions } from '../s3/s3-options.js';

export interface GcsDriverOptions extends Pick<
  S3DriverOptions,
  'bucket' | 'prefix' | 'partSize' | 'timeout'
> {
  /** The access id of an HMAC key. */
  key: string;
  secret: string;
  /** By default `https://storage.googleapis.com`. */
  endpoint?: string | undefined;
  /** True for a bucket with fine-grained access. By default false, as uniform access needs. */
  acls?: boolean | undefined;
}

/** Google Cloud Storage, through its S3-compatible XML API. It imports `@aws-sdk/client-s3` on first use. */
export function gcsDriver(options: GcsDriverOptions): DiskDriver {
  checkOptions('gcsDriver', options, [
    'bucket',
    'key',
    'secret',
    'endpoint',
    'prefix',
    'acls',
    'partSize',
    'timeout',
  ]);
  const { endpoint = 'https://storage.googleapis.com', acls = false } = options;
  const settings = readS3Options({ ...options, endpoint, acls, region: 'auto' });
  // Otherwise the SDK would find the machine's AWS credentials, and sign for Google with those.
  if (!settings.credentials) {
    throw invalidOption(
      'key',
      'the access id of an HMAC key',
      'In an application, set GCS_ACCESS_KEY_ID and GCS_SECRET_ACCESS_KEY.',
    );
  }
  return new S3Driver(settings);
}
